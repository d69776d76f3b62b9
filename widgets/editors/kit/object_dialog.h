#pragma once

#include "core/sms/message/object.h"

#include <QDialog>

class QLabel;

namespace ems::ui {

/// A dialog that makes or edits one object.
class ObjectDialog : public QDialog {
    Q_OBJECT

public:
    using QDialog::QDialog;

    /// The result, once the dialog is accepted.
    virtual Media media() const = 0;

    /// The work so far, finished or not, for crash recovery. Empty if there is none.
    virtual std::vector<Media> draft() const { return {media()}; }

    /// Tells what the rest of the message takes, and how many segments it leaves of a budget.
    virtual void showRoom(const QString& text, std::optional<int> segmentsLeft);

Q_SIGNALS:
    void draftChanged();

protected:
    /// The label for showRoom(), for a dialog that shows a cost.
    QLabel* makeRoomLabel();

private:
    QLabel* m_roomLabel = nullptr;
};

}  // namespace ems::ui
