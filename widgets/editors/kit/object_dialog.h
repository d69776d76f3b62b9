#pragma once

#include "core/sms/message/object.h"

#include <QDialog>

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

Q_SIGNALS:
    void draftChanged();
};

}  // namespace ems::ui
