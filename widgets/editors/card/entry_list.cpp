#include "widgets/editors/card/entry_list.h"

#include "core/media/render/icons.h"

namespace ems::ui {

namespace {

QString searchFormOf(const QString& text) {
    return text.normalized(QString::NormalizationForm_KD).toCaseFolded().removeIf([](QChar each) {
        return each.isMark();
    });
}

}  // namespace

void EntryList::setFaces(QList<CardFace> faces) {
    m_contactIcon = icon(QStringLiteral("card"));
    m_calendarIcon = icon(QStringLiteral("calendar"));
    m_faces = std::move(faces);
    m_searchTexts.clear();
    m_ticks.assign(m_faces.size(), false);
    search({});
}

void EntryList::search(const QString& words) {
    const QStringList wanted = searchFormOf(words).split(u' ', Qt::SkipEmptyParts);
    if (!wanted.isEmpty() && m_searchTexts.isEmpty())
        for (const CardFace& face : std::as_const(m_faces))
            m_searchTexts += searchFormOf(face.title + u' ' + face.details.join(u' '));
    beginResetModel();
    m_shown.clear();
    for (int entry = 0; entry < m_faces.size(); ++entry)
        if (std::ranges::all_of(wanted,
                                [&](const QString& word) { return m_searchTexts[entry].contains(word); }))
            m_shown.push_back(entry);
    endResetModel();
}

void EntryList::tickShown(bool ticked) {
    for (const int entry : m_shown)
        m_ticks[entry] = ticked;
    if (!m_shown.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, 0), {Qt::CheckStateRole});
}

void EntryList::toggle(int row) {
    m_ticks[m_shown[row]].flip();
    Q_EMIT dataChanged(index(row, 0), index(row, 0), {Qt::CheckStateRole});
}

int EntryList::tickCount() const {
    return static_cast<int>(std::ranges::count(m_ticks, true));
}

int EntryList::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
}

int EntryList::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : 2;
}

QVariant EntryList::data(const QModelIndex& index, int role) const {
    const int entry = m_shown[index.row()];
    const CardFace& face = m_faces[entry];
    const bool first = index.column() == 0;
    if (role == Qt::DisplayRole)
        return first ? face.title : face.details.join(QStringLiteral(" · "));
    if (role == Qt::CheckStateRole && first)
        return m_ticks[entry] ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::DecorationRole && first)
        return face.kind == CardFace::Kind::Contact ? m_contactIcon : m_calendarIcon;
    return {};
}

QVariant EntryList::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    return section == 0 ? tr("Entry") : tr("Details");
}

}  // namespace ems::ui
