#pragma once

#include "widgets/panes/fields/bit_strip.h"
#include "widgets/panes/fields/field_model.h"

#include <QSet>

class QCheckBox;
class QLabel;
class QTreeView;

namespace ems::ui {

/// The field tree of the selected segment, above a strip with the selected bits.
class FieldsPanel : public QWidget {
    Q_OBJECT

public:
    explicit FieldsPanel(QWidget* parent = nullptr);

    void setSelection(SnapshotPtr snapshot, const MessageSelection& selection);

    const Field* currentField() const;
    BitStrip& bits() { return *m_bits; }

    /// Opens an editor on the selected field's value. Returns false if the value is not editable.
    bool editCurrent();

Q_SIGNALS:
    void picked(const ems::PartBits& place);
    /// Carries a PDU's octets with the typed value applied.
    void edited(std::size_t part, const ems::Bytes& octets);
    void editRejected(const ems::Problem& problem);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makePasswordCheckBox();
    void showPart(SnapshotPtr snapshot, std::size_t part);
    void showMeaning();
    void fitColumns();
    void restoreExpanded(const QModelIndex& parent);
    void showField(const MessageSelection& selection);

    FieldModel* m_model;
    QTreeView* m_tree;
    QLabel* m_meaning;
    BitStrip* m_bits;
    QCheckBox* m_showPasswords = nullptr;  ///< Visible only for a segment with a password.
    SnapshotPtr m_snapshot;
    std::size_t m_part = 0;
    QSet<QString> m_expandedPaths;      ///< Expanded by the user; kept when the message changes.
    std::pair<int, int> m_fittedShape;  ///< The top-level rows and the row of pixels that the columns fit.
    bool m_syncing = false;
};

}  // namespace ems::ui
