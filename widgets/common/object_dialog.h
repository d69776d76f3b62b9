#pragma once

#include "core/message/object.h"

#include <QDialog>

namespace ems::ui {

/// A dialog that makes or edits one object.
class ObjectDialog : public QDialog {
    Q_OBJECT

public:
    using QDialog::QDialog;

    /// The result, once the dialog is accepted.
    virtual Media media() const = 0;
};

}  // namespace ems::ui
