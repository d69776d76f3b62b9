#pragma once

#include "widgets/panes/fields/bit_strip.h"
#include "widgets/panes/fields/field_model.h"

#include <QSet>

class QCheckBox;
class QTreeView;

namespace ems::ui {

/// The field tree of the selected segment, over the bits at the selection.
class FieldsPanel : public QWidget {
    Q_OBJECT

public:
    explicit FieldsPanel(QWidget* parent = nullptr);

    void follow(PresentationPtr presentation, const Selection& selection);

    const Field* currentField() const;
    BitStrip& bits() { return *m_bits; }

    /// Opens the value of the selected field for typing; false if it has none that can be typed.
    bool editCurrent();

Q_SIGNALS:
    void picked(const ems::PartBits& place);
    /// A PDU with a value that was typed.
    void edited(std::size_t part, const ems::Bytes& octets);
    void refused(const ems::Problem& why);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makePasswordSwitch();
    void showPart(PresentationPtr presentation, std::size_t part);
    void fitColumns();
    void reopen(const QModelIndex& parent);
    void showField(const Selection& selection);

    FieldModel* m_model;
    QTreeView* m_tree;
    BitStrip* m_bits;
    QCheckBox* m_showPasswords = nullptr;  ///< Only there for a segment that has one.
    PresentationPtr m_presentation;
    std::size_t m_part = 0;
    QSet<QString> m_opened;  ///< By the user; kept while the message changes.
    int m_fittedRows = 0;
    bool m_following = false;
};

}  // namespace ems::ui
