#include "widgets/editors/drawing/document.h"

#include "widgets/editors/drawing/reuse_links.h"

namespace ems::ui::sketch {

class Document::Snapshot final : public QUndoCommand {
public:
    Snapshot(Document& document, const QString& label, Sheet next, Step step)
        : QUndoCommand(label), m_document(document), m_states{document.m_sheet, std::move(next)},
          m_step(step) {}

    void undo() override { m_document.show(m_states.front()); }
    void redo() override { m_document.show(m_states.back()); }
    int id() const override { return m_step == Step::Continued ? 0 : -1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& [from, to] = static_cast<const Snapshot*>(other)->m_states;
        if (other->text() != text() || from.selection != m_states.back().selection ||
            from.page != m_states.back().page)
            return false;
        m_states.back() = to;
        setObsolete(to.hasContentOf(m_states.front()));
        return true;
    }

private:
    Document& m_document;
    std::array<Sheet, 2> m_states;
    Step m_step;
};

Document::Document(Sheet sheet, QObject* parent) : QObject(parent), m_original(std::move(sheet)) {
    m_original.tidy();
    m_sheet = m_original;
}

/// The stack signals as it empties itself.
Document::~Document() {
    m_history.blockSignals(true);
}

const Survey& Document::survey() const {
    return m_survey ? *m_survey : m_survey.emplace(m_sheet);
}

void Document::edit(const QString& label, const Change& change, Step step) {
    record(label, after(change), step);
}

void Document::draft(const Change& change) {
    m_draft = after(change);
    Q_EMIT draftChanged();
}

void Document::keepDraft(const QString& label) {
    if (m_draft)
        record(label, *m_draft, Step::Separate);
}

void Document::dropDraft() {
    if (std::exchange(m_draft, std::nullopt))
        Q_EMIT draftChanged();
}

void Document::goTo(std::size_t page) {
    if (page == m_sheet.page)
        return;
    m_survey.reset();
    m_sheet.page = page;
    m_sheet.selection.clear();
    dropDraft();
    Q_EMIT changed();
}

void Document::select(Ids selection) {
    if (selection == m_sheet.selection)
        return;
    m_sheet.selection = std::move(selection);
    dropDraft();
    Q_EMIT changed();
}

Sheet Document::after(const Change& change) const {
    Sheet sheet = m_sheet;
    change(sheet);
    mendReuse(m_sheet.drawing, sheet.drawing);
    sheet.tidy();
    return sheet;
}

void Document::record(const QString& label, Sheet sheet, Step step) {
    dropDraft();
    if (sheet.hasContentOf(m_sheet)) {
        goTo(sheet.page);
        select(std::move(sheet.selection));
    } else {
        m_history.push(new Snapshot(*this, label, std::move(sheet), step));
    }
}

void Document::show(Sheet sheet) {
    m_sheet = std::move(sheet);
    m_draft.reset();
    m_survey.reset();
    Q_EMIT contentChanged();
    Q_EMIT changed();
}

}  // namespace ems::ui::sketch
