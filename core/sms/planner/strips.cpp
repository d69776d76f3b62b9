#include "core/sms/planner/strips.h"

namespace ems {

namespace {

void recut(const Subject& subject, std::span<const int> columns, std::size_t room,
           std::shared_ptr<const BasicForm>& form) {
    // The picture has gone as strips in this room before.
    form = std::make_shared<const BasicForm>(stripsOf(*subject.object, room, columns).value());
}

}  // namespace

std::optional<Setting> withColumns(const Manuscript& manuscript, const Setting& setting) {
    std::optional<Setting> narrowed;
    for (std::size_t index = 0; index < setting.forms.size(); ++index) {
        const Subject& subject = manuscript.subjects[index];
        const auto* picture = std::get_if<Picture>(&subject.object->media);
        if (!picture || !setting.forms[index] || setting.forms[index]->parts < 2)
            continue;
        if (!narrowed)
            narrowed = setting;
        narrowed->columns = true;
        recut(subject, std::vector((picture->bitmap.width() + 7) / 8, 1), setting.room(),
              narrowed->forms[index]);
    }
    return narrowed;
}

void joinColumns(const Manuscript& manuscript, Solution& solution) {
    Arrangement& arrangement = solution.arrangement;
    std::vector<std::vector<int>> columns(manuscript.subjects.size());
    std::vector<Piece> kept;
    std::vector<std::size_t> keptBefore;
    auto cut = solution.cuts.begin();
    for (Piece piece : arrangement.pieces) {
        const std::size_t index = keptBefore.size();
        keptBefore.push_back(kept.size());
        while (cut->piece < index)
            ++cut;
        if (!piece.isText() && piece.shared > 0) {
            std::vector<int>& strips = columns[piece.subject];
            strips.resize(std::max<std::size_t>(strips.size(), 1), 1);
            if (cut->piece != index) {
                ++strips.back();
                continue;
            }
            strips.push_back(1);
            piece.group = kept.back().group + 1;
        }
        kept.push_back(piece);
    }
    keptBefore.push_back(kept.size());

    for (std::size_t index = 0; index < columns.size(); ++index)
        if (!columns[index].empty())
            recut(manuscript.subjects[index], columns[index], solution.setting.room(),
                  solution.setting.forms[index]);
    for (Piece& piece : kept)
        if (piece.subject != Piece::kNoSubject)
            piece.octets = sizeOf(solution.setting.forms[piece.subject]->groups[piece.group]);
    for (Cut& each : solution.cuts)
        each.piece = keptBefore[each.piece];
    for (Cargo& cargo : arrangement.cargo)
        cargo.before = keptBefore[cargo.before];
    arrangement.pieces = std::move(kept);
}

}  // namespace ems
