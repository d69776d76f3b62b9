#include "core/tpdu/scheme_fields.h"

#include "core/alphabet/data_coding.h"
#include "core/tpdu/meanings.h"

#include <array>

namespace ems {

namespace {

Phrase telematicDeviceName(unsigned device) {
    static constexpr std::array kDevices{say("Field", "a device that the address implies"),
                                         say("Field", "telex"),
                                         say("Field", "group 3 fax"),
                                         say("Field", "group 4 fax"),
                                         say("Field", "a voice telephone"),
                                         say("Field", "ERMES paging"),
                                         say("Field", "national paging"),
                                         say("Field", "videotex"),
                                         say("Field", "teletex"),
                                         say("Field", "teletex in a packet-switched network"),
                                         say("Field", "teletex in a circuit-switched network"),
                                         say("Field", "teletex in the telephone network"),
                                         say("Field", "teletex in ISDN"),
                                         say("Field", "the Universal Computer Interface"),
                                         kReserved,
                                         kReserved,
                                         say("Field", "a message handling facility"),
                                         say("Field", "X.400"),
                                         say("Field", "Internet e-mail")};
    if (device == 0x1F)
        return say("Field", "a mobile station")();
    return device >= 0x18 ? say("Field", "a device of the service centre's own")() : listed<kDevices>(device);
}

Phrase specialMessageName(unsigned pid) {
    switch (pid) {
    case 0x40: return say("Field", "Type 0: acknowledged, but neither shown nor stored")();
    case 0x48: return say("Field", "Device triggering")();
    case 0x5E: return say("Field", "Enhanced Message Service (obsolete)")();
    case 0x5F: return say("Field", "Return call")();
    case 0x7C: return say("Field", "ANSI-136 R-DATA")();
    case 0x7D: return say("Field", "Data download to the handset")();
    case 0x7E: return say("Field", "De-personalisation of the handset")();
    case 0x7F: return say("Field", "Data download to the SIM")();
    default: return say("Field", "Replaces a stored message of type %1")(pid & 7);
    }
}

Phrase alphabetMeaning(unsigned value) {
    return value < 3 ? nameOf(static_cast<Alphabet>(value))() : say("Field", "Reserved: read as GSM 7-bit")();
}

Phrase groupMeaning(unsigned group) {
    switch (group) {
    case 0xC: return say("Field", "Message waiting; the text may be discarded")();
    case 0xD: return say("Field", "Message waiting; the text is stored")();
    case 0xE: return say("Field", "Message waiting; the text, in UCS-2, is stored")();
    case 0xF: return say("Field", "Alphabet and message class")();
    default: return say("Field", "Reserved: read as GSM 7-bit")();
    }
}

constexpr std::array kGeneralGroups{say("Field", "General"), say("Field", "General, deleted after reading")};

constexpr FieldSpec kPid{"TP-PID", say("Field", "Protocol identifier"), "9.2.3.9", 8, protocolName};
constexpr FieldSpec kDcs{"TP-DCS", say("Field", "Data coding scheme"), "GSM 03.38 4"};
constexpr FieldSpec kGeneralGroup{"group", say("Field", "Coding group"), "", 2, listed<kGeneralGroups>};
constexpr FieldSpec kOtherGroup{"group", say("Field", "Coding group"), "", 4, groupMeaning};
constexpr FieldSpec kCompressedText{"compressed", say("Field", "Compressed text"), "", 1, yesOrNo};
constexpr FieldSpec kHasClass{"has-class", say("Field", "Has a class"), "", 1, yesOrNo};
constexpr FieldSpec kAlphabetField{"alphabet", say("Field", "Alphabet"), "", 2, alphabetMeaning};
constexpr FieldSpec kMessageClass{"class", say("Field", "Message class"), "", 2, messageClassName};
constexpr FieldSpec kIndicationActive{"active", say("Field", "Indicator on"), "", 1, yesOrNo};
constexpr FieldSpec kIndicationKind{"indication", say("Field", "What is waiting"), "", 2,
                                    [](unsigned kind) { return nameOf(static_cast<WaitingKind>(kind))(); }};

void readDcsBits(FieldReader& in, std::uint8_t dcs) {
    if (dcs < 0x80) {
        in.read(kGeneralGroup);
        in.read(kCompressedText);
        const bool classed = in.readFlag(kHasClass);
        in.read(kAlphabetField);
        in.read(classed ? kMessageClass : kSpareBits, 2);
        return;
    }
    in.read(kOtherGroup);
    if (dcs < 0xC0) {
        in.read(kSpareBits, 4);
    } else if (dcs < 0xF0) {
        in.read(kIndicationActive);
        in.read(kSpareBits, 1);
        in.read(kIndicationKind);
    } else {
        in.read(kSpareBits, 1);
        in.read(kAlphabetField, 1);
        in.read(kMessageClass);
    }
}

}  // namespace

bool isReservedProtocol(unsigned pid) {
    const auto within = [pid](unsigned first, unsigned last) { return pid >= first && pid <= last; };
    return within(0x2E, 0x2F) || within(0x33, 0x37) || within(0x49, 0x5D) || within(0x60, 0x7B) ||
           within(0x80, 0xBF);
}

Phrase codingSchemeName(unsigned dcs) {
    const DataCoding coding = decodeDcs(octet(dcs));
    const Handling& handling = coding.handling;
    const bool reserved = dcs < 0x80 ? (dcs & 0x0C) == 0x0C : dcs < 0xC0;
    Phrase all = reserved ? alphabetMeaning(3) : nameOf(coding.alphabet)();
    const auto add = [&all](Phrase more) { all = say("Field", "%1; %2")(all, std::move(more)); };
    if (coding.compressed)
        add(say("Field", "compressed under TS 23.042")());
    if (handling.messageClass)
        add(messageClassName(*handling.messageClass));
    if (handling.autoDelete)
        add(say("Field", "deleted after reading")());
    if (const auto& waiting = handling.waiting) {
        add((waiting->active ? say("Field", "%1 indicator on")
                             : say("Field", "%1 indicator off"))(nameOf(waiting->kind)));
        add(waiting->store ? say("Field", "the text is stored")()
                           : say("Field", "the text may be discarded")());
    }
    return all;
}

Phrase protocolName(unsigned pid) {
    if (isReservedProtocol(pid))
        return say("Field", "Reserved: taken as an ordinary short message")();
    if (pid == 0)
        return say("Field", "An ordinary short message")();
    if (pid < 0x20)
        return say("Field", "Protocol %1 between the two ends")(pid);
    if (pid < 0x40)
        return say("Field", "To or from %1")(telematicDeviceName(pid & 0x1F));
    if (pid < 0x80)
        return specialMessageName(pid);
    return say("Field", "The service centre's own")();
}

std::uint8_t readPid(FieldReader& in) {
    return in.readOctet(kPid);
}

std::uint8_t readDcs(FieldReader& in) {
    if (!in.ok() || in.octetsLeft() == 0)
        return octet(in.read(kDcs, 8));
    const std::uint8_t dcs = in.rest().front();
    {
        const FieldReader::Group group(in, kDcs);
        readDcsBits(in, dcs);
    }
    in.annotate([dcs](Field& field) {
        field.value = std::int64_t{dcs};
        field.meaning = codingSchemeName(dcs);
    });
    return dcs;
}

}  // namespace ems
