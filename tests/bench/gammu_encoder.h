// A message of unstyled text, predefined objects and pictures, encoded by libGammu.
//
// Version 1.42.0 packs 7-bit text wrongly behind a header of more than 7 octets, and does not start a new
// segment for an object that lacks room. All objects together must fit one header, or it overruns its buffer,
// unless the text is measured so that each has room.
#pragma once

#include "core/sms/reassembly/read_back.h"

#include <gammu.h>

#include <array>
#include <deque>
#include <memory>

namespace ems::test {

class GammuEncoder {
public:
    explicit GammuEncoder(const Content& content) {
        GSM_ClearMultiPartSMSInfo(m_info.get());
        for (const ContentItem& item : content) {
            GSM_MultiPartSMSEntry& entry = m_info->Entries[m_info->EntriesNum++];
            if (const auto* run = std::get_if<TextRun>(&item))
                setText(entry, *run);
            else
                setObject(entry, std::get<Object>(item).media);
        }
    }

    /// Encodes the message into the frames that are passed to a phone; this is the timed work. Returns the
    /// number of frames, or 0 on failure.
    std::size_t encode() {
        if (GSM_EncodeMultiPartSMS(GSM_GetGlobalDebug(), m_info.get(), m_parts.get()) != ERR_NONE)
            return 0;
        for (int index = 0; index < m_parts->Number; ++index) {
            GSM_SMSMessage& sms = m_parts->SMS[index];
            sms.PDU = SMS_Submit;
            if (GSM_EncodeSMSFrame(GSM_GetGlobalDebug(), &sms, m_frames[index].octets.data(), PHONE_SMSSubmit,
                                   &m_frames[index].size, TRUE) != ERR_NONE)
                return 0;
        }
        return static_cast<std::size_t>(m_parts->Number);
    }

    /// The number of segments that encode() produces, provided that they decode to `content`.
    std::optional<std::size_t> correctSegments(const Content& content) {
        Plan plan;
        for (std::size_t count = encode(), index = 0; index < count; ++index)
            plan.segments.push_back({pdu(index)});
        const DecodedMessage decoded = readBack(plan);
        return !hasError(decoded.problems) && decoded.message.content == content
                   ? std::optional(plan.segments.size())
                   : std::nullopt;
    }

private:
    /// The user data of a frame, in a PDU without addresses.
    Bytes pdu(std::size_t index) const {
        const auto& [octets, size] = m_frames[index];
        const GSM_SMSMessageLayout& at = PHONE_SMSSubmit;
        Bytes pdu{
            0, octet(1 | (octets[at.firstbyte] & 0x40)), 0, 0, 0x81, 0, octets[at.TPDCS], octets[at.TPUDL]};
        append(pdu, ByteSpan(octets).first(size).subspan(at.Text));
        return pdu;
    }

    struct Frame {
        std::array<unsigned char, 2000> octets{};
        int size = 0;
    };

    void setText(GSM_MultiPartSMSEntry& entry, const TextRun& run) {
        Bytes& buffer = m_texts.emplace_back();
        TextCodec(Alphabet::Ucs2).encode(run.text, buffer);
        append16(buffer, 0);
        entry.ID = SMS_ConcatenatedTextLong;
        entry.Buffer = buffer.data();
        if (TextCodec().findMissing(run.text) != std::u16string::npos)
            m_info->UnicodeCoding = TRUE;
    }

    void setObject(GSM_MultiPartSMSEntry& entry, const Media& media) {
        if (const auto* sound = std::get_if<PredefinedSound>(&media)) {
            entry.ID = SMS_EMSPredefinedSound;
            entry.Number = sound->number;
        } else if (const auto* animation = std::get_if<PredefinedAnimation>(&media)) {
            entry.ID = SMS_EMSPredefinedAnimation;
            entry.Number = animation->number;
        } else {
            setPicture(entry, std::get<Picture>(media).bitmap);
        }
    }

    void setPicture(GSM_MultiPartSMSEntry& entry, const Bitmap& bitmap) {
        const bool fixed =
            bitmap.width() == bitmap.height() && (bitmap.width() == 16 || bitmap.width() == 32);
        entry.ID = fixed ? SMS_EMSFixedBitmap : SMS_EMSVariableBitmap;
        entry.Bitmap = &m_bitmaps.emplace_back();
        entry.Bitmap->Number = 1;
        GSM_Bitmap& target = entry.Bitmap->Bitmap[0];
        target.Type = GSM_PictureImage;
        target.BitmapWidth = static_cast<std::size_t>(bitmap.width());
        target.BitmapHeight = static_cast<std::size_t>(bitmap.height());
        for (int y = 0; y < bitmap.height(); ++y)
            for (int x = 0; x < bitmap.width(); ++x)
                if (bitmap.at(x, y) != 0)
                    GSM_SetPointBitmap(&target, x, y);
    }

    std::unique_ptr<GSM_MultiPartSMSInfo> m_info = std::make_unique<GSM_MultiPartSMSInfo>();
    std::unique_ptr<GSM_MultiSMSMessage> m_parts = std::make_unique<GSM_MultiSMSMessage>();
    std::deque<Bytes> m_texts;
    std::deque<GSM_MultiBitmap> m_bitmaps;
    std::vector<Frame> m_frames{GSM_MAX_MULTI_SMS};
};

}  // namespace ems::test
