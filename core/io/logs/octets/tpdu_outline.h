#pragma once

#include "core/base/bytes/bytes.h"

/// Tests that read only the few octets that give a PDU's length. They decide what is worth decoding.
namespace ems {

/// The types of address that networks use.
bool isUsualAddressType(std::uint8_t type);

/// Whether the octets start with the telephone number of a service centre.
bool startsWithSmscNumber(ByteSpan octets);

/// Whether the address of an SMS-SUBMIT, SMS-DELIVER, status report or command stands where it belongs, with
/// or without an SMSC prefix before it.
bool startsLikeTpdu(ByteSpan octets);

/// The size that the SMS-SUBMIT, SMS-DELIVER or status report at the start gives itself, with its prefix. The
/// optional fields of a status report are not counted.
std::optional<std::size_t> announcedSize(ByteSpan octets, bool hasSmsc);

/// Whether announcedSize() accounts for every octet. This is all that is asked of a line of plain hex.
bool isWholeTpdu(ByteSpan octets);

}  // namespace ems
