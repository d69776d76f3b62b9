#pragma once

#include "core/base/fields/field_reader.h"

namespace ems {

enum class TypeOfNumber : std::uint8_t {
    Unknown,
    International,
    National,
    NetworkSpecific,
    Subscriber,
    Alphanumeric,
    Abbreviated,
    Reserved,
};

/// An address field (9.1.2.5).
struct Address {
    std::uint8_t type = 0x81;  ///< The type-of-address octet.
    std::string value;         ///< Of 0-9, *, #, a, b and c; or, when alphanumeric, text in UTF-8.

    TypeOfNumber typeOfNumber() const { return static_cast<TypeOfNumber>(type >> 4 & 7); }
    bool operator==(const Address&) const = default;
};

/// Reads an address as people type it: "+1 (555) 555-0100", "*100#" or "Bakery". The type follows from the
/// text unless it is given.
Address parseAddress(std::string_view text, std::optional<std::uint8_t> type = {});

/// With "+" when the number is international.
std::string toString(const Address& address);

/// The digits from the first "#" on, which the service centre passes on without routing by them (6.2.1).
std::string_view subaddressOf(const Address& address);

SourceText nameOf(TypeOfNumber type);
Phrase numberingPlanName(unsigned plan);

Result<void> writeAddress(const Address& address, Bytes& out);
/// Where an address is optional, a length and a type of 0 stand for none.
enum class AddressPresence : bool { Required, Optional };
Address readAddress(FieldReader& in, const FieldSpec& spec,
                    AddressPresence presence = AddressPresence::Required);

/// The octets that writeAddress() appends.
std::size_t sizeOf(const Address& address);

/// The service centre's address as modems put it before a TPDU: its length counts octets, and is 0 for none.
Result<void> writeSmsc(const std::optional<Address>& smsc, Bytes& out);
std::optional<Address> readSmsc(FieldReader& in);

/// The same form as the field `spec`; the relay layer has it too. `whenEmpty` explains a length of 0.
std::optional<Address> readOctetAddress(FieldReader& in, const FieldSpec& spec, const SourceText& whenEmpty);

}  // namespace ems
