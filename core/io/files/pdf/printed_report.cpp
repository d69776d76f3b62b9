#include "core/io/files/pdf/printed_report.h"

#include "core/analysis/conformance/conformance.h"
#include "core/base/text/strings.h"
#include "core/media/render/field_roles.h"
#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"

#include <array>

namespace ems {

namespace {

constexpr std::size_t kOctetsInPrintedRow = 32;
/// That of the elements of a header. Their own fields would take five pages a segment.
constexpr int kDeepestPrintedField = 2;
constexpr double kPrintedOctetHeight = 15;
constexpr PrintStyle kReportText{.size = 10};
constexpr PrintStyle kReportNote{.size = 10, .color = PrintStyle::kDim};
constexpr PrintStyle kTableText{.size = 9};
constexpr PrintStyle kTableHeading{.size = 9, .bold = true};
constexpr PrintStyle kTableValue{.size = 9, .fixedWidth = true};

/// Opaque, since not every printer blends.
QColor paleTintOf(const QColor& color) {
    const auto pale = [](int value) { return 255 - (255 - value) / 4; };
    return {pale(color.red()), pale(color.green()), pale(color.blue())};
}

QString printableLine(const Phrase& phrase) {
    return QString::fromStdString(withVisibleControls(translated(phrase).toStdString()));
}

/// The fonts that are installed with the program lack the picture of a line feed.
QString printedValueOf(const Field& field, PasswordDisplay passwords) {
    return valueOf(field, passwords).replace(u'␊', u'¶');
}

std::vector<PrintCell> cellsOf(const std::array<QString, 5>& texts, const PrintStyle& style) {
    constexpr std::array kShares{0.28, 0.10, 0.21, 0.25, 0.16};
    std::vector<PrintCell> cells;
    cells.reserve(texts.size());
    for (std::size_t column = 0; column < texts.size(); ++column)
        cells.push_back({texts[column], kShares[column], style});
    return cells;
}

class ReportPrinter {
public:
    ReportPrinter(PageWriter& pages, const DecodedMessage& decoded, const Plan* plan,
                  PasswordDisplay passwords)
        : m_pages(pages), m_decoded(decoded), m_plan(plan), m_overview(overviewOf(decoded, plan)),
          m_passwords(passwords) {}

    void print() {
        m_pages.heading(translated(say("Report", "Overview")));
        for (std::size_t part = 0; part < m_overview.size(); ++part)
            printBar(part);
        printProblems();
        for (std::size_t part = 0; part < m_decoded.parts.size(); ++part)
            printSegment(part);
    }

private:
    void printBar(std::size_t part) {
        constexpr double kHeight = 20;
        constexpr double kNumberWidth = 28;
        const SegmentOverview& segment = m_overview[part];
        m_pages.keepTogether(3 * kHeight);
        const QRectF row = m_pages.take(kHeight);
        const QRectF bar = row.adjusted(kNumberWidth, 0, 0, 0);
        m_pages.label(row, QString::number(m_decoded.parts[part].sequence()), {.size = 11, .bold = true});
        const double bitWidth =
            bar.width() / static_cast<double>(8 * std::max({segment.roomOctets, segment.usedOctets, 1UZ}));
        double x = bar.left();
        paintBox(bar, Qt::white);
        for (const SegmentBlock& block : segment.blocks) {
            const QRectF box(x, bar.top(), static_cast<double>(block.bits) * bitWidth, bar.height());
            paintBox(box, paleTintOf(colorOf(block)));
            if (!block.content.empty())
                m_pages.label(box.adjusted(3, 0, -2, 0), printableLine(labelOf(block)), kTableText);
            x = box.right();
        }
        m_pages.skip(2);
        m_pages.paragraph(printableLine(say("Report", "%1 of %2 octets. %3")(
                              segment.usedOctets, segment.roomOctets, segment.endReason)),
                          kReportNote);
        m_pages.skip(6);
    }

    void paintBox(const QRectF& box, const QColor& fill) {
        m_pages.painter().setPen(QPen(QColor::fromRgb(PrintStyle::kDim), 0.5));
        m_pages.painter().setBrush(fill);
        m_pages.painter().drawRect(box);
    }

    void printProblems() {
        Problems problems = m_plan ? m_plan->problems : Problems{};
        appendNewFindings(problems, checkConformance(m_decoded));
        if (!problems.empty())
            m_pages.heading(translated(say("Report", "Problems")));
        for (const Problem& problem : problems) {
            m_pages.paragraph(printableLine(describe(problem)), kReportText);
            m_pages.skip(4);
        }
    }

    void printSegment(std::size_t part) {
        constexpr double kLeastHeight = 220;
        const DecodedPdu& pdu = m_decoded.parts[part];
        m_pages.keepTogether(kLeastHeight);
        m_pages.heading(
            translated((pdu.paging ? say("Report", "Page %1 of %2") : say("Report", "Segment %1 of %2"))(
                pdu.sequence(), m_decoded.totalParts)));
        printOctets(pdu);
        m_pages.skip(6);
        m_pages.tableHeading(
            cellsOf({translated(say("Report", "Field")), translated(say("Report", "Bits")),
                     translated(say("Report", "Value")), translated(say("Report", "Meaning")),
                     translated(say("Report", "Clause"))},
                    kTableHeading));
        printFields(pdu.fields, 0);
    }

    /// Each octet has the colour of its field in the table below.
    void printOctets(const DecodedPdu& pdu) {
        const std::vector<const Field*> owners = ownersOfOctets(pdu.fields, pdu.octets.size());
        const double width = m_pages.width() / kOctetsInPrintedRow;
        QRectF box;
        for (std::size_t index = 0; index < owners.size(); ++index) {
            box = index % kOctetsInPrintedRow == 0 ? QRectF(m_pages.take(kPrintedOctetHeight).topLeft(),
                                                            QSizeF(width, kPrintedOctetHeight))
                                                   : box.translated(width, 0);
            if (owners[index])
                m_pages.painter().fillRect(box, paleTintOf(colorOf(owners[index]->role)));
            m_pages.label(box, QString::fromStdString(toHex(pdu.octets[index])),
                          {.size = 10, .fixedWidth = true}, Qt::AlignHCenter);
        }
    }

    void printFields(const FieldTree& fields, int depth) {
        constexpr double kIndent = 7;
        for (const Field& field : fields) {
            std::vector<PrintCell> cells =
                cellsOf({labelOf(field), QStringLiteral("%1+%2").arg(field.range.bit).arg(field.range.bits),
                         printedValueOf(field, m_passwords), printableLine(field.meaning),
                         QString::fromUtf8(field.clause)},
                        kTableText);
            cells[0].indent = kIndent * depth;
            cells[0].background = paleTintOf(colorOf(field.role));
            cells[2].style = kTableValue;
            m_pages.row(cells);
            // A text would have a row for each character.
            if (depth < kDeepestPrintedField && field.role != FieldRole::Text)
                printFields(field.children, depth + 1);
        }
    }

    PageWriter& m_pages;
    const DecodedMessage& m_decoded;
    const Plan* m_plan;
    std::vector<SegmentOverview> m_overview;
    PasswordDisplay m_passwords;
};

}  // namespace

void printReport(PageWriter& pages, const DecodedMessage& decoded, const Plan* plan,
                 PasswordDisplay passwords) {
    ReportPrinter(pages, decoded, plan, passwords).print();
}

}  // namespace ems
