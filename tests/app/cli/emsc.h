#pragma once

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace ems::test {

using testing::HasSubstr;
using testing::StartsWith;

constexpr std::string_view kHelloPdu = "0001000081000005E8329BFD06\n";
constexpr std::string_view kHelloDocument = R"({"content": [{"type": "text", "text": "hello"}]})";

QString emscPath();

/// Runs the real program in a folder of its own, with no display, no XDG_RUNTIME_DIR and LC_ALL=C.
class Emsc : public testing::Test {
protected:
    struct RunResult {
        int status = -1;
        std::string out;
        std::string err;
    };

    /// `arguments` are as for a shell.
    RunResult emsc(const std::string& arguments, std::string_view input = {}) const;
    /// The output of a run that must succeed with nothing on standard error.
    std::string runOk(const std::string& arguments, std::string_view input = {}) const;
    /// The messages of a run that must end with `status` and no output.
    std::string runFailing(int status, const std::string& arguments, std::string_view input = {}) const;

    /// Limits the address space of later runs, except under a sanitizer, which reserves terabytes of it.
    void limitMemory(int megabytes);

    QString path(const char* name) const { return m_folder.path() + u'/' + QString::fromUtf8(name); }
    void put(const char* name, std::string_view contents) const;
    std::string get(const char* name) const;

    void setLocale(const char* name) { m_locale = name; }
    void setVariable(const std::string& name, const std::string& value) {
        m_shellPrefix += "export " + name + '=' + value + " && ";
    }

private:
    QTemporaryDir m_folder;
    const char* m_locale = "C";
    std::string m_shellPrefix;
};

}  // namespace ems::test
