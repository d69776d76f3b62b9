#include "app/cli/commands.h"
#include "core/io/testset/test_set.h"

#include <QDir>

namespace ems::cli {

ExitCode writeTestSet(Invocation& invocation, const QString& summary) {
    // Set aside for fiction, so that a set made without --to reaches nobody.
    const QString fictionalNumber = QStringLiteral("+15555550100");
    invocation.addFolderOption();
    invocation.addOption(
        "to", Invocation::tr("The address of the messages; by default %1.").arg(fictionalNumber), "ADDRESS");
    if (const auto exit = invocation.parse(summary, 0))
        return *exit;
    const QString folder = invocation.value("o");
    if (folder.isEmpty() || folder == u"-")
        return invocation.reportUsageError(Invocation::tr("-o must name a folder."));
    const Address to =
        parseAddress((invocation.has("to") ? invocation.value("to") : fictionalNumber).toStdString());
    if (Bytes scratch; to.value.empty() || !writeAddress(to, scratch)) {
        invocation.reportInvalidValue("to", Invocation::tr("a number of up to 20 digits"));
        return ExitCode::UsageError;
    }

    const auto entries = testset::buildTestSet(to);
    if (const auto written = entries ? testset::writeTestSet(*entries, folder) : fail(entries.error());
        !written)
        invocation.report(written.error());
    else
        invocation.write(
            Invocation::tr("Wrote %n message(s); %1 lists them.", nullptr, static_cast<int>(entries->size()))
                .arg(QDir(folder).filePath(QStringLiteral("index.html")))
                .toStdString() +
            '\n');
    return invocation.finish();
}

}  // namespace ems::cli
