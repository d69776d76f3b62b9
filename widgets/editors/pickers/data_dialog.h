#pragma once

#include "widgets/editors/kit/cost.h"
#include "widgets/editors/kit/object_dialog.h"

#include <functional>

class QLabel;
class QPlainTextEdit;

namespace ems::ui {

/// A binary payload, typed in hex or loaded from a file.
class DataDialog : public ObjectDialog {
    Q_OBJECT

public:
    /// Returns the path that the user chose, or an empty one.
    using FileChooser = std::function<QString(QWidget* parent)>;

    DataDialog(const BinaryData& initial, CostFunction cost, FileChooser chooseFile,
               QWidget* parent = nullptr);

    Media media() const override { return m_data; }

private:
    /// Returns what is wrong with the text; empty if nothing is.
    QString readHex();
    void showOctets(ByteSpan octets);
    void load(const QString& path);

    BinaryData m_data;
    QPlainTextEdit* m_hex;
    QLabel* m_error;
};

}  // namespace ems::ui
