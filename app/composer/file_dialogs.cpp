#include "app/composer/file_dialogs.h"

#include "app/composer/preferences.h"

#include <QCoreApplication>
#include <QFileDialog>

namespace ems::ui {

namespace {

QString runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    preferences::setLastFolder(QFileInfo(path).absolutePath());
    return path;
}

}  // namespace

QStringList messageSuffixes() {
    return {"json", "txt", "pdu", "hex", "log", "at", "pcap", "pcapng", "cap", "smsbackup", "backup"};
}

QString filterFor(const QString& name, const QStringList& suffixes) {
    return QStringLiteral("%1 (*.%2)").arg(name, suffixes.join(u" *."));
}

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, preferences::lastFolder());
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setNameFilters({filter, QCoreApplication::translate("Files", "All files (*)")});
    dialog.setOption(QFileDialog::HideNameFilterDetails);
    return runFileDialog(dialog);
}

QString askFileToSave(QWidget* parent, const QString& title, const QString& baseName,
                      const QStringList& suffixes) {
    QStringList filters;
    for (const QString& suffix : suffixes)
        filters << filterFor(suffix.toUpper(), {suffix});
    QFileDialog dialog(parent, title, preferences::lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixes.front());
    dialog.selectFile(baseName + u'.' + suffixes.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter)));
    });
    return runFileDialog(dialog);
}

}  // namespace ems::ui
