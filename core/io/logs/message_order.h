#pragma once

#include "core/io/logs/log_index.h"

namespace ems {

enum class MessageSortKey : std::uint8_t { State, Position, Type, Text, Status, Time, Address };

struct MessageSorting {
    MessageSortKey key = MessageSortKey::Position;
    bool descending = false;
};

/// The numbers of `messages` in that order. Equal ones keep the log's order, and those without a value come
/// last either way. Empty for the log's own order, which the set already has.
std::vector<std::uint32_t> sortMessages(const LogIndex& log, const MessageSet& messages,
                                        MessageSorting sorting);

}  // namespace ems
