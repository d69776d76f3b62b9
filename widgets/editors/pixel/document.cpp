#include "widgets/editors/pixel/document.h"

namespace ems::ui::pixel {

class Document::Replacement final : public QUndoCommand {
public:
    Replacement(Document& document, const QString& label, Sheet after, Step step)
        : QUndoCommand(label), m_document(document), m_before(document.sheet()), m_after(std::move(after)),
          m_step(step) {}

    void redo() override { m_document.show(m_after); }
    void undo() override { m_document.show(m_before); }
    int id() const override { return m_step == Step::Continued ? 1 : -1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = *static_cast<const Replacement*>(other);
        if (next.text() != text() || floatingOf(next.m_before) != floatingOf(m_after))
            return false;
        m_after = next.m_after;
        setObsolete(m_after.hasContentOf(m_before));
        return true;
    }

private:
    static Frame floatingOf(const Sheet& sheet) {
        return sheet.selection ? sheet.selection->floating : nullptr;
    }

    Document& m_document;
    Sheet m_before;
    Sheet m_after;
    Step m_step;
};

Document::Document(Sheet sheet, QObject* parent)
    : QObject(parent), m_original(sheet), m_sheet(std::move(sheet)) {}

void Document::edit(const QString& label, const std::function<void(Sheet&)>& change, Step step) {
    Sheet next = m_sheet;
    change(next);
    if (next.hasContentOf(m_sheet))
        show(std::move(next));
    else
        m_history.push(new Replacement(*this, label, std::move(next), step));
}

void Document::goTo(int frame) {
    if (frame == m_sheet.current)
        return;
    m_sheet.goTo(frame);
    Q_EMIT changed();
}

void Document::select(const QRect& area) {
    m_sheet.select(area);
    Q_EMIT changed();
}

void Document::show(Sheet sheet) {
    m_sheet = std::move(sheet);
    Q_EMIT changed();
}

}  // namespace ems::ui::pixel
