#include "app/composer/export_prompts.h"

#include "app/composer/preferences.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"

#include <QCoreApplication>
#include <QLineEdit>
#include <QMessageBox>

#include <algorithm>

namespace ems::ui {

namespace {

struct ExportPrompts {
    Q_DECLARE_TR_FUNCTIONS(ExportPrompts)
};

}  // namespace

std::optional<PduExportOptions> askForSender(QWidget* parent, const QString& title) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* field = new QLineEdit(preferences::kSender.value());
    field->setObjectName("sender");
    field->setPlaceholderText(ExportPrompts::tr("Number or name"));
    field->selectAll();
    QLabel* hint = plainLabel();
    hint->setAlignment(Qt::AlignTop);
    hint->setMinimumSize(52 * dialog.fontMetrics().averageCharWidth(),
                         3 * dialog.fontMetrics().lineSpacing());
    QDialogButtonBox* buttons = makeOkCancelButtons(dialog);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(labelFor(ExportPrompts::tr("&Sender that the receiver sees"), field));
    layout->addWidget(field);
    layout->addWidget(hint, 1);
    layout->addWidget(buttons);

    PduExportOptions options;
    const auto read = [&] {
        const QString text = field->text().trimmed();
        const Result<Address> sender = parseSender(text.toStdString());
        const bool valid = sender || text.isEmpty();
        options.from = sender ? std::optional(*sender) : std::nullopt;
        buttons->button(QDialogButtonBox::Ok)->setEnabled(valid);
        hint->setText(valid ? ExportPrompts::tr("Leave it empty if the gateway fills in a sender of its own.")
                            : translated(sender.error().cause));
    };
    QObject::connect(field, &QLineEdit::textChanged, &dialog, read);
    read();
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    preferences::kSender.set(field->text().trimmed());
    return options;
}

bool askToSwitchToUcs2(QWidget* parent, const Problems& problems, std::size_t segments) {
    QMessageBox box(QMessageBox::Warning, ExportPrompts::tr("Nothing Was Exported"),
                    translated(std::ranges::find(problems, Severity::Error, &Problem::severity)->cause),
                    QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(
        ExportPrompts::tr("In UCS-2 the message takes %n segment(s).", nullptr, static_cast<int>(segments)));
    QPushButton* accept =
        box.addButton(ExportPrompts::tr("Switch to &UCS-2 and Export"), QMessageBox::AcceptRole);
    box.setDefaultButton(accept);
    box.exec();
    return box.clickedButton() == accept;
}

}  // namespace ems::ui
