#pragma once

#include "core/document/model/message_document.h"
#include "core/platform/files/files.h"
#include "tests/support/content.h"

#include <QTemporaryDir>
#include <QTest>

namespace ems::ui {

/// A document without a window, whose user gives `saveAnswer` to each question about unsaved work.
class WithDocument : public testing::Test {
protected:
    WithDocument() {
        document.prompts().askToSave = [this](SavedPart part) {
            questions.push_back(part);
            return saveAnswer;
        };
        QObject::connect(&document, &MessageDocument::problemsReported, &document,
                         [this](const Problems& problems) {
                             reported = problems;
                             ++reports;
                         });
    }

    static bool eventually(const std::function<bool()>& condition) {
        return QTest::qWaitFor(condition, 30'000);
    }

    static QTextCursor endOf(MessageDocument& edited) {
        QTextCursor cursor(&edited.text());
        cursor.movePosition(QTextCursor::End);
        return cursor;
    }

    static QString hexOf(MessageDocument& shown) {
        return QString::fromStdString(toHexLines(*shown.upToDateSnapshot())).trimmed();
    }

    void type(const QString& text) { endOf(document).insertText(text); }
    QString plain() { return document.text().toPlainText(); }

    QString write(const QString& name, std::string_view text) {
        const QString path = folder.filePath(name);
        EXPECT_TRUE(writeFile(path, asBytes(text)));
        return path;
    }

    void open(const LoadSource& source) {
        const int before = reports;
        document.open(source);
        ASSERT_TRUE(eventually([&] { return reports > before; }));
    }

    void setOctet(std::size_t index, std::uint8_t value) {
        PduSequence pdus = toPduSequence(*document.upToDateSnapshot());
        pdus[0].splice(index, 1, Bytes{value});
        document.applyManualEdit(pdus);
    }

    QTemporaryDir folder;
    SaveAnswer saveAnswer = SaveAnswer::Cancel;
    std::vector<SavedPart> questions;
    Problems reported;
    int reports = 0;
    MessageDocument document;
};

}  // namespace ems::ui
