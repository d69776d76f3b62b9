#include "app/composer/file_dialogs.h"

#include "app/composer/preferences.h"
#include "core/io/files/file_formats.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QListWidget>

namespace ems::ui {

namespace {

QString runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    preferences::kLastFolder.set(QFileInfo(path).absolutePath());
    return path;
}

}  // namespace

QStringList messageSuffixes() {
    return {"json", "txt",  "pdu",    "hex", "log",   "at",      "csv",       "tsv",       "jsonl",
            "bin",  "pcap", "pcapng", "cap", "snoop", "pcap.gz", "pcapng.gz", "smsbackup", "backup"};
}

QString filterFor(const QString& name, const QStringList& suffixes) {
    return QStringLiteral("%1 (*.%2)").arg(name, suffixes.join(u" *."));
}

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, preferences::kLastFolder.value());
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setNameFilters({filter, QCoreApplication::translate("Files", "All files (*)")});
    dialog.setOption(QFileDialog::HideNameFilterDetails);
    return runFileDialog(dialog);
}

QString askFileToSave(QWidget* parent, const QString& title, const QString& baseName,
                      const QStringList& suffixes) {
    QStringList filters;
    for (const QString& suffix : suffixes) {
        const FileFormat* format = findFileFormat(suffix);
        filters << filterFor(format ? QString::fromLatin1(format->name) : suffix.toUpper(), {suffix});
    }
    QFileDialog dialog(parent, title, preferences::kLastFolder.value());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixes.front());
    dialog.selectFile(baseName + u'.' + suffixes.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter)));
    });
    return runFileDialog(dialog);
}

bool confirmEmbedding(QWidget* parent, const QString& document, const QStringList& files) {
    if (files.isEmpty())
        return false;
    QDialog dialog(parent);
    dialog.setWindowTitle(QCoreApplication::translate("Files", "Files from Elsewhere"));
    QLabel* question = plainLabel(translated(sayN(
        "Files", "“%1” names %n file(s) outside its folder. What is embedded becomes part "
                 "of the message, and is saved and sent with it.")(files.size(), document.toStdString())));
    auto* list = new QListWidget;
    list->setAccessibleName(dialog.windowTitle());
    list->setTextElideMode(Qt::ElideNone);
    list->addItems(files);
    auto* buttons = makeOkCancelButtons(dialog);
    buttons->button(QDialogButtonBox::Ok)->setText(QCoreApplication::translate("Files", "&Embed"));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(question);
    layout->addWidget(list, 1);
    layout->addWidget(buttons);
    buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setFocus();
    dialog.resize(560, 220);
    return dialog.exec() == QDialog::Accepted;
}

}  // namespace ems::ui
