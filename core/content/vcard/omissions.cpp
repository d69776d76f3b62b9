#include "core/content/vcard/omissions.h"

#include "core/base/text/strings.h"

#include <algorithm>
#include <array>

namespace ems::card {

namespace {

/// In the order of Omissions::Kind.
constexpr std::array kOmissionKinds{
    ProblemKind{"card-photo-left-out", Severity::Warning, "", sayN("Card", "Left out %n photo(s).")},
    ProblemKind{"card-attachment-left-out", Severity::Warning, "",
                say("Card", "Left out attached or linked files: %1.")},
    ProblemKind{"card-property-left-out", Severity::Warning, "",
                say("Card", "Left out what a handset's card has no place for: %1.")},
    ProblemKind{"card-detail-left-out", Severity::Note, "",
                say("Card", "Kept the values, but left out these details of them: %1.")},
    ProblemKind{"card-extension-left-out", Severity::Note, "",
                say("Card", "Left out the extensions of other programs: %1.")},
    ProblemKind{"card-bookkeeping-left-out", Severity::Note, "",
                say("Card", "Left out the internal fields of the program that wrote it: %1.")}};

}  // namespace

void Omissions::addDetail(const CardProperty& property, std::string_view detail) {
    add(Kind::Detail, property.name + ';' + std::string(detail), property.line);
}

void Omissions::add(std::string_view name, std::size_t line) {
    const bool isMetadata = isOneOf(name, {"PRODID", "UID", "REV", "MAILER", "DTSTAMP", "CREATED", "DCREATED",
                                           "LAST-MODIFIED", "SEQUENCE", "METHOD", "CALSCALE", "RNUM"});
    add(name == "PHOTO"          ? Kind::Photo
        : isAttachment(name)     ? Kind::Attachment
        : name.starts_with("X-") ? Kind::Extension
        : isMetadata             ? Kind::Metadata
                                 : Kind::Content,
        name, line);
}

void Omissions::add(Kind kind, std::string_view name, std::size_t line) {
    constexpr std::size_t kMaxNames = 16;
    Group& group = m_groups.try_emplace(kind, Group{line}).first->second;
    ++group.count;
    std::string shown = excerpt(name, 32);
    if (group.names.size() <= kMaxNames && std::ranges::count(group.names, shown) == 0)
        group.names.push_back(group.names.size() == kMaxNames ? "…" : std::move(shown));
}

void Omissions::report(Problems& problems) const {
    for (const auto& [kind, group] : m_groups) {
        const ProblemKind& problem = kOmissionKinds[static_cast<std::size_t>(kind)];
        problems.push_back((kind == Kind::Photo ? problem(group.count) : problem(joined(group.names, ", ")))
                               .at({.line = group.line}));
    }
}

}  // namespace ems::card
