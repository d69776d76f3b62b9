#pragma once

#include "core/sms/message/message.h"

/// The messages of the lessons. They are not translated, since the lessons count their characters.
namespace ems::ui::lesson_messages {

Message plain(std::u16string_view text);

/// Exactly one segment of text, and then `more`.
Message fullSegment(std::u16string_view more = {});
Message threeSegments();

Message goodNews(std::u16string_view more = {});
Message goodNewsWithFace();

Message warmCoat(const TextStyle& warm);
Message boldAcrossSegments();

/// 16 by 16 pixels, times `scale`.
Message heart(int scale);

Message chime();
Message tune(std::string_view notes);

Message sunsets(int copies, bool compress);

/// The first `shapes` of a sun, a hull and a sail.
Message boat(std::size_t shapes);

/// The decoded PDU of this type from the simulated journey of a short message.
Message journeyMessage(PduType type);

}  // namespace ems::ui::lesson_messages
