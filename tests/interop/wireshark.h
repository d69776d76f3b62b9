#pragma once

#include "core/io/pdu_export/export_formats.h"
#include "core/platform/files/files.h"
#include "tests/support/content.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace ems::test {

inline std::string handedOn(std::span<const DecodedPdu> pdus, const char* format,
                            const PduExportOptions& options = {.force = true}) {
    Problems problems;
    const auto file = exportPdusAs(pdus, *findPduExportFormat(format), problems, options);
    EXPECT_TRUE(file) << problemTextOf(problems);
    return file.value_or("");
}

class Wireshark : public testing::Test {
protected:
    void SetUp() override {
        for (const char* tool : {"tshark", "text2pcap"})
            if (QStandardPaths::findExecutable(QLatin1String(tool)).isEmpty())
                GTEST_SKIP() << tool << " is not installed";
        qputenv("WIRESHARK_CONFIG_DIR", m_folder.path().toUtf8());
    }

    /// Runs a shell command on the file "in", with an empty profile, and gives its output.
    std::string shell(const QString& command, std::string_view input) const {
        EXPECT_TRUE(writeFile(m_folder.filePath("in"), asBytes(input)));
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.start("/bin/sh", {"-c", command});
        EXPECT_TRUE(process.waitForFinished(120'000) && process.exitCode() == 0)
            << process.readAllStandardError().toStdString();
        return process.readAllStandardOutput().toStdString();
    }

private:
    QTemporaryDir m_folder;
};

}  // namespace ems::test
