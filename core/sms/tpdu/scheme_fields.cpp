#include "core/sms/tpdu/scheme_fields.h"

#include "core/base/alphabet/cbs_coding.h"
#include "core/sms/tpdu/meanings.h"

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
    return device >= 0x18 ? say("Field", "a device specific to the service centre")()
                          : nameFromList<kDevices>(device);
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
constexpr FieldSpec kDcs{"TP-DCS", say("Field", "Data coding scheme"), "GSM 03.38 4", 8, codingSchemeName};
constexpr FieldSpec kGeneralGroup{"group", say("Field", "Coding group"), "", 2, nameFromList<kGeneralGroups>};
constexpr FieldSpec kOtherGroup{"group", say("Field", "Coding group"), "", 4, groupMeaning};
constexpr FieldSpec kCompressedText{"compressed", say("Field", "Compressed text"), "", 1, yesOrNo};
constexpr FieldSpec kHasClass{"has-class", say("Field", "Has a class"), "", 1, yesOrNo};
constexpr FieldSpec kAlphabetField{"alphabet", say("Field", "Alphabet"), "", 2, alphabetMeaning};
constexpr FieldSpec kMessageClass{"class", say("Field", "Message class"), "", 2, messageClassName};
constexpr FieldSpec kIndicationActive{"active", say("Field", "Indicator on"), "", 1, yesOrNo};

void readGeneralBits(FieldReader& in) {
    in.read(kCompressedText);
    const bool classed = in.readFlag(kHasClass);
    in.read(kAlphabetField);
    in.read(classed ? kMessageClass : kSpareBits, 2);
}

void readDcsBits(FieldReader& in, unsigned dcs) {
    if (dcs < 0x80) {
        in.read(kGeneralGroup);
        readGeneralBits(in);
        return;
    }
    in.read(kOtherGroup);
    if (dcs < 0xC0) {
        in.read(kSpareBits, 4);
    } else if (dcs < 0xF0) {
        in.read(kIndicationActive);
        in.read(kSpareBits, 1);
        in.read(kWaitingKindField);
    } else {
        in.read(kSpareBits, 1);
        in.read(kAlphabetField, 1);
        in.read(kMessageClass);
    }
}

Phrase cbsGroupMeaning(unsigned group) {
    switch (group) {
    case 0x0:
    case 0x2:
    case 0x3: return say("Field", "A language, in GSM 7-bit")();
    case 0x1: return say("Field", "The language stands before the text")();
    case 0x9: return say("Field", "Each page starts with a header")();
    case 0xE: return say("Field", "Defined by the WAP Forum; kept as data")();
    case 0xF: return say("Field", "Alphabet and message class")();
    default: return say("Field", "Reserved: read as GSM 7-bit")();
    }
}

constexpr FieldSpec kCbsDcs{"DCS", say("Field", "Data coding scheme"), "GSM 03.38 5", 8, cbsSchemeName};
constexpr FieldSpec kCbsGeneralGroup{"group", say("Field", "Coding group"), "", 2,
                                     [](unsigned) { return kGeneralGroups.front()(); }};
constexpr FieldSpec kCbsGroup{"group", say("Field", "Coding group"), "", 4, cbsGroupMeaning};
constexpr FieldSpec kCbsLanguageField{"language", say("Field", "Language"), "", 4};
constexpr FieldSpec kCbsCodingField{"coding", say("Field", "Coding"), "", 4};
constexpr FieldSpec kCbsClassOrNone{"class", say("Field", "Message class"), "", 2, [](unsigned value) {
                                        return value == 0 ? say("Field", "None")() : messageClassName(value);
                                    }};

void readCbsDcsBits(FieldReader& in, unsigned dcs) {
    if (dcs >> 6 == 1) {
        in.read(kCbsGeneralGroup);
        readGeneralBits(in);
        return;
    }
    const unsigned group = in.read(kCbsGroup);
    if (group == 0x9) {
        in.read(kAlphabetField);
        in.read(kMessageClass);
    } else if (group == 0xF) {
        in.read(kSpareBits, 1);
        in.read(kAlphabetField, 1);
        in.read(kCbsClassOrNone);
    } else {
        in.read(group < 0x4 && group != 0x1 ? kCbsLanguageField : kCbsCodingField);
        in.annotate([dcs](Field& field) { field.meaning = cbsSchemeName(dcs); });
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
    const MessageHandling& handling = coding.handling;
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

Phrase cbsSchemeName(unsigned dcs) {
    const CbsCoding scheme = decodeCbsDcs(octet(dcs));
    Phrase all = isReservedCbsDcs(dcs) ? alphabetMeaning(3) : nameOf(scheme.coding.alphabet)();
    const auto add = [&all](Phrase more) { all = say("Field", "%1; %2")(all, std::move(more)); };
    if (!scheme.language.empty())
        add(cbsLanguageName(scheme.language));
    if (dcs == kDefaultCbsDcs)
        add(say("Field", "no language")());
    if (scheme.prefix != CbsPrefix::None)
        add(scheme.prefix == CbsPrefix::Header ? say("Field", "with a header")()
                                               : say("Field", "the language stands before the text")());
    if (scheme.coding.compressed)
        add(say("Field", "compressed under TS 23.042")());
    if (const auto messageClass = scheme.coding.handling.messageClass)
        add(messageClassName(*messageClass));
    return all;
}

Phrase protocolName(unsigned pid) {
    if (isReservedProtocol(pid))
        return say("Field", "Reserved: taken as an ordinary short message")();
    if (pid == 0)
        return say("Field", "An ordinary short message")();
    if (pid < 0x20)
        return say("Field", "Protocol %1, agreed between sender and receiver")(pid);
    if (pid < 0x40)
        return say("Field", "To or from %1")(telematicDeviceName(pid & 0x1F));
    if (pid < 0x80)
        return specialMessageName(pid);
    return say("Field", "Specific to the service centre")();
}

std::uint8_t readPid(FieldReader& in) {
    return in.readOctet(kPid);
}

std::uint8_t readDcs(FieldReader& in) {
    return octet(readCompound(in, kDcs, [&in](unsigned dcs) { readDcsBits(in, dcs); }));
}

std::uint8_t readCbsDcs(FieldReader& in) {
    return octet(readCompound(in, kCbsDcs, [&in](unsigned dcs) { readCbsDcsBits(in, dcs); }));
}

}  // namespace ems
