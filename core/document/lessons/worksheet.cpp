#include "core/document/lessons/worksheet.h"

#include "core/base/bytes/overloaded.h"
#include "core/document/lessons/exercise.h"
#include "core/document/lessons/markdown.h"
#include "core/io/files/pdf/page_writer.h"
#include "core/io/files/pdf/pdf_file.h"
#include "core/io/files/proof/proof.h"
#include "core/platform/translation/language.h"

#include <algorithm>

namespace ems::ui {

namespace {

constexpr ProblemKind kWorksheetFailed{"cannot-write", Severity::Error, "",
                                       say("Problem", "The worksheet could not be made.")};

constexpr QRgb kAnswerInk = 0x0B6B3A;
constexpr QRgb kSelectedOctet = 0xD3E1FB;
constexpr QRgb kAnswerOctet = 0xBFEBCF;
constexpr PrintStyle kSheetText{.size = 12};
constexpr PrintStyle kSheetCaption{.size = 9, .color = PrintStyle::kDim};
constexpr PrintStyle kSheetAnswer{.size = 12, .bold = true, .color = kAnswerInk};
constexpr double kSheetGap = 8;
constexpr double kBlankHeight = 26;
constexpr double kSheetScreenWidth = 150;
constexpr int kMostScreenRows = 200;
constexpr int kSheetScreenZoom = 4;
constexpr std::size_t kOctetsInSheetRow = 24;
constexpr double kSheetOctetHeight = 16;
/// Enough for any TPDU. A wrapper may be longer than a page.
constexpr std::size_t kMostSheetOctets = 12 * kOctetsInSheetRow;

/// What a step shows of its message on paper.
struct SheetFigure {
    SnapshotPtr snapshot;
    MessageSelection selection;
    std::optional<FoundField> answer;  ///< The field to find.
    std::size_t part = 0;
    QImage screen;

    ByteSpan octets() const {
        const ByteSpan all = snapshot->pdu(part).octets;
        return all.first(std::min(all.size(), kMostSheetOctets));
    }
    double screenHeight() const {
        return screen.isNull() ? 0 : kSheetScreenWidth * screen.height() / screen.width();
    }
    double height() const {
        if (snapshot->arrivalOrder.empty())
            return 0;
        const std::size_t rows = (octets().size() + kOctetsInSheetRow - 1) / kOctetsInSheetRow;
        return std::max(screenHeight(), static_cast<double>(rows + 1) * kSheetOctetHeight);
    }
};

SheetFigure sheetFigureOf(const LessonStep& step, const SnapshotPtr& snapshot) {
    SheetFigure figure{.snapshot = snapshot,
                       .selection = resolveSelection(*snapshot, step.selection).value_or(MessageSelection{})};
    if (const auto* task = step.exercise ? std::get_if<FieldTask>(&step.exercise->task) : nullptr)
        figure.answer = findField(*snapshot, task->answer);
    figure.part = figure.answer ? figure.answer->place.part : figure.selection.part;
    if (snapshot->decoded->readable()) {
        Problems losses;
        const Proof proof = makeProof(snapshot->decoded, snapshot->model, {}, losses);
        const int rows = std::clamp(proof.layout.height(), 1, kMostScreenRows);
        figure.screen = proof.render({0, 0, proof.layout.width(), rows}, kSheetScreenZoom);
    }
    return figure;
}

class WorksheetPrinter {
public:
    WorksheetPrinter(PageWriter& pages, WorksheetAnswers answers)
        : m_pages(pages), m_withAnswers(answers == WorksheetAnswers::Shown) {}

    void print(const Lesson& lesson) {
        m_pages.paragraph(lesson.title, {.size = 22, .bold = true});
        if (m_withAnswers)
            m_pages.paragraph(translated(say("Worksheet", "With answers")), kSheetAnswer);
        else
            printBlank(translated(say("Worksheet", "Name:")), {});
        SnapshotPtr snapshot;
        for (std::size_t index = 0; index < lesson.steps.size(); ++index) {
            const LessonStep& step = lesson.steps[index];
            if (index == 0 || step.shown != lesson.steps[index - 1].shown)
                snapshot = step.shown.snapshot();
            printStep(step, index, sheetFigureOf(step, snapshot));
        }
    }

private:
    std::unique_ptr<QTextDocument> laidOut(const QString& markdown) const {
        auto document = lessonTextDocument(markdown, kSheetText.font());
        document->setUseDesignMetrics(true);
        document->setTextWidth(m_pages.width());
        return document;
    }

    /// A step stays on one page where it can, since its exercise is about its octets.
    void printStep(const LessonStep& step, std::size_t index, const SheetFigure& figure) {
        constexpr double kHeadingHeight = 60;
        constexpr double kExerciseHeight = 140;
        const auto text = laidOut(step.text);
        m_pages.keepTogether(kHeadingHeight + std::min(text->size().height(), 2 * kExerciseHeight) +
                             figure.height() + (step.exercise ? kExerciseHeight : 0));
        m_pages.heading(translated(say("Worksheet", "Step %1")(index + 1)));
        m_pages.richText(*text);
        m_pages.skip(kSheetGap);
        if (figure.height() > 0)
            printFigure(figure);
        if (step.exercise)
            printExercise(*step.exercise, *figure.snapshot);
    }

    void printFigure(const SheetFigure& figure) {
        const QRectF area = m_pages.take(figure.height());
        QPainter& painter = m_pages.painter();
        if (!figure.screen.isNull()) {
            const QRectF box(area.topLeft(), QSizeF(kSheetScreenWidth, figure.screenHeight()));
            painter.drawImage(box, figure.screen);
            painter.setPen(QPen(QColor::fromRgb(PrintStyle::kDim), 1));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(box);
        }
        printOctets(figure, area.adjusted(kSheetScreenWidth + 2 * kSheetGap, 0, 0, 0));
        m_pages.skip(kSheetGap);
    }

    void printOctets(const SheetFigure& figure, const QRectF& area) {
        const ByteSpan octets = figure.octets();
        const Phrase title = partTitle(*figure.snapshot, figure.part);
        const bool whole = octets.size() == figure.snapshot->pdu(figure.part).octets.size();
        m_pages.label({area.topLeft(), QSizeF(area.width(), kSheetOctetHeight - 4)},
                      translated(whole ? say("Worksheet", "%1, in hex")(title)
                                       : say("Worksheet", "%1, its start in hex")(title)),
                      kSheetCaption);
        const QSizeF cell(area.width() / kOctetsInSheetRow, kSheetOctetHeight);
        for (std::size_t index = 0; index < octets.size(); ++index) {
            const std::size_t row = index / kOctetsInSheetRow + 1;
            const QRectF box(area.topLeft() +
                                 QPointF(static_cast<double>(index % kOctetsInSheetRow) * cell.width(),
                                         static_cast<double>(row) * cell.height()),
                             cell);
            const bool answer =
                m_withAnswers && figure.answer && figure.answer->place.bits.maskIn(index) != 0;
            const bool selected = highlightMask(figure.selection, figure.part, index) != 0;
            if (answer || selected)
                m_pages.painter().fillRect(box, QColor::fromRgb(answer ? kAnswerOctet : kSelectedOctet));
            m_pages.label(box, QString::fromStdString(toHex(octets[index])),
                          {.size = 11, .bold = answer || selected, .fixedWidth = true}, Qt::AlignHCenter);
        }
    }

    void printExercise(const Exercise& exercise, const MessageSnapshot& snapshot) {
        m_pages.paragraph(translated(say("Worksheet", "Exercise %1")(++m_exercises)),
                          {.size = 12, .bold = true});
        m_pages.richText(*laidOut(exercise.question));
        const auto printLines = [this](const SourceText& caption) {
            if (m_withAnswers)
                return;
            printBlank(translated(caption), {});
            printBlank({}, {});
        };
        std::visit(Overloaded{[&](const OpenTask&) { printLines(say("Worksheet", "What you found:")); },
                              [&](const GoalTask&) { printLines(say("Worksheet", "What you changed:")); },
                              [&](const NumberTask& task) {
                                  printBlank(translated(say("Worksheet", "Answer:")),
                                             QString::number(task.answer));
                              },
                              [&](const ChoiceTask& task) { printChoices(task); },
                              [&](const FieldTask& task) {
                                  printBlank(translated(say("Worksheet", "Circle its octets, and name it:")),
                                             nameOfField(snapshot, task.answer));
                              }},
                   exercise.task);
        if (!m_withAnswers)
            return;
        if (const auto* goal = std::get_if<GoalTask>(&exercise.task))
            printGoal(*goal, snapshot);
        m_pages.skip(kSheetGap / 2);
        if (!exercise.feedback.isEmpty())
            m_pages.richText(*laidOut(exercise.feedback), kAnswerInk);
    }

    void printChoices(const ChoiceTask& task) {
        m_pages.skip(kSheetGap / 2);
        for (int index = 0; index < task.choices.size(); ++index) {
            const bool ticked = m_withAnswers && index == task.answer;
            m_pages.paragraph((ticked ? QStringLiteral("☒  ") : QStringLiteral("☐  ")) + task.choices[index],
                              ticked ? kSheetAnswer : kSheetText);
        }
    }

    void printGoal(const GoalTask& goal, const MessageSnapshot& snapshot) {
        const auto print = [this](const Phrase& condition) {
            m_pages.paragraph(QStringLiteral("☒  ") + translated(condition), kSheetAnswer);
        };
        m_pages.skip(kSheetGap / 2);
        if (goal.maxSegments)
            print(sayN("Worksheet", "At most %n segment(s)")(*goal.maxSegments));
        if (goal.alphabet)
            print(say("Worksheet", "Coded in %1")(nameOf(*goal.alphabet)));
        if (goal.valid)
            print(say("Worksheet", "No error and no warning")());
        if (!goal.contains.isEmpty())
            print(say("Worksheet", "The text contains “%1”")(goal.contains.toStdString()));
        if (!goal.field)
            return;
        QString field = nameOfField(snapshot, *goal.field);
        if (goal.least)
            field += QStringLiteral(" ≥ %1").arg(*goal.least);
        if (goal.most)
            field += QStringLiteral(" ≤ %1").arg(*goal.most);
        print(say("Worksheet", "Has the field %1")(field.toStdString()));
    }

    /// A line to write on, after its caption.
    void printBlank(const QString& caption, const QString& answer) {
        QRectF line = m_pages.take(kBlankHeight).adjusted(0, kSheetGap, 0, 0);
        m_pages.label(line, caption, kSheetText);
        if (!caption.isEmpty())
            line.setLeft(QFontMetricsF(kSheetText.font()).horizontalAdvance(caption) + kSheetGap);
        m_pages.painter().setPen(QPen(QColor::fromRgb(PrintStyle::kDim), 0.6));
        m_pages.painter().drawLine(line.bottomLeft(), line.bottomRight());
        if (m_withAnswers)
            m_pages.label(line, answer, kSheetAnswer);
    }

    PageWriter& m_pages;
    bool m_withAnswers;
    int m_exercises = 0;
};

}  // namespace

Result<Bytes> worksheetPdf(const Lesson& lesson, WorksheetAnswers answers) {
    return writePdf(lesson.title, [&](QPagedPaintDevice& device) -> Result<void> {
        PageWriter pages(device, lesson.title);
        if (!pages.isActive())
            return fail(kWorksheetFailed());
        WorksheetPrinter(pages, answers).print(lesson);
        if (!pages.finish())
            return fail(kWorksheetFailed());
        return {};
    });
}

}  // namespace ems::ui
