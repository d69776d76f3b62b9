#include "tests/app/cli/emsc.h"

#include "core/platform/files/files.h"
#include "tests/support/files.h"
#include "tests/support/sanitizers.h"

#include <QProcess>

namespace ems::test {

QString emscPath() {
    return QStringLiteral(EMS_EMSC_PATH);
}

Emsc::RunResult Emsc::emsc(const std::string& arguments, std::string_view input) const {
    QProcessEnvironment environment;
    environment.insert("LC_ALL", m_locale);
    environment.insert("HOME", m_folder.path());
    environment.insert("EMSC", EMS_EMSC_PATH);
    for (const char* name : {"ASAN_OPTIONS", "LSAN_OPTIONS", "TSAN_OPTIONS", "UBSAN_OPTIONS"})
        environment.insert(name, qEnvironmentVariable(name));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(m_folder.path());
    process.start("/bin/sh", {"-c", QString::fromStdString(m_shellPrefix + "exec \"$EMSC\" " + arguments)});
    process.write(toByteArray(asBytes(input)));
    process.closeWriteChannel();
    EXPECT_TRUE(process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit)
        << arguments;
    return {process.exitCode(), process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

std::string Emsc::runOk(const std::string& arguments, std::string_view input) const {
    const RunResult outcome = emsc(arguments, input);
    EXPECT_EQ(outcome.status, 0) << arguments;
    EXPECT_EQ(outcome.err, "") << arguments;
    return outcome.out;
}

std::string Emsc::runFailing(int status, const std::string& arguments, std::string_view input) const {
    const RunResult outcome = emsc(arguments, input);
    EXPECT_EQ(outcome.status, status) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
    return outcome.err;
}

void Emsc::limitMemory(int megabytes) {
    if (!kSanitized)
        m_shellPrefix = "ulimit -v " + std::to_string(megabytes * 1024) + " && ";
}

void Emsc::put(const char* name, std::string_view contents) const {
    EXPECT_TRUE(writeFile(path(name), asBytes(contents)));
}

std::string Emsc::get(const char* name) const {
    return contentsOf(path(name).toStdString());
}

}  // namespace ems::test
