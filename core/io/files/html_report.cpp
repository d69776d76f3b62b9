#include "core/io/files/html_report.h"

#include "core/analysis/conformance/conformance.h"
#include "core/analysis/diagnosis/broken_parts.h"
#include "core/media/imaging/data_url.h"
#include "core/media/render/field_roles.h"
#include "core/media/render/object_painter.h"
#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"
#include "core/sms/reassembly/handset_behavior.h"

#include <QXmlStreamWriter>

#include <limits>
#include <map>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kOctetsInReportRow = 16;
/// With more segments than this, their field tables start collapsed.
constexpr std::size_t kMaxExpandedSegments = 3;
/// In place of a part number; it sorts last.
constexpr std::size_t kNoPart = std::numeric_limits<std::size_t>::max();

/// It has no “>”, which the writer would escape and a browser would not read back here.
constexpr auto kReportStyle = R"(
:root { color-scheme: light dark; }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 68em; margin: 2em auto; padding: 0 1em; }
h2 { margin: 1.6em 0 .4em; border-bottom: 1px solid #8886; }
.split { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(28em, 100%), 1fr)); gap: .6em 1.4em; margin-bottom: 1.4em; }
.segment { display: grid; grid-template-columns: 2em minmax(0, 1fr); align-content: start; }
.split small { grid-column: 2; opacity: .75; }
.bar { display: flex; height: 2.7em; font-size: 12px; line-height: 1.3; border: 1px solid #8888; border-radius: 4px; overflow: hidden; }
.bar span { flex: none; box-sizing: border-box; overflow: hidden; overflow-wrap: anywhere; border-right: 1px solid #8888; }
.bar img { float: left; height: 100%; margin-right: .3em; }
.bar.faulty { align-items: center; justify-content: center; border-color: #d33; background: #d333; }
.bar .goes-on { border-right-style: dashed; }
.screen { max-width: 100%; border: 10px solid #2b3342; border-radius: 16px; }
pre { font-size: 14px; line-height: 1.7; }
pre span, .key span { padding: .1em .3em; }
.key span { margin-right: .5em; white-space: nowrap; }
code { overflow-wrap: anywhere; user-select: all; }
summary { cursor: pointer; margin: .6em 0; }
table { border-collapse: collapse; width: 100%; font-size: 13px; }
th, td { text-align: start; vertical-align: top; padding: .15em .6em; border-bottom: 1px solid #8883; }
td:nth-child(3) { font-family: monospace; overflow-wrap: anywhere; }
td:nth-child(2), td:nth-child(5) { white-space: nowrap; }
)";

QString cssClassFor(FieldRole role) {
    return QStringLiteral("r%1").arg(int{std::to_underlying(role)});
}

/// All text goes through the writer, which escapes it.
class ReportWriter {
public:
    ReportWriter(QByteArray& out, const DecodedMessage& decoded, const Plan* plan, PasswordDisplay passwords,
                 std::span<const DecodedPdu> faulty)
        : m_xml(&out), m_decoded(decoded), m_plan(plan), m_overview(overviewOf(decoded, plan)),
          m_passwords(passwords) {
        for (const DecodedPdu& pdu : faulty)
            m_faulty.emplace(likelyPartNumber(pdu, decoded).value_or(kNoPart), &pdu);
    }

    void write(ByteSpan previewPng) {
        const bool pages = m_decoded.readable() && m_decoded.parts.front().paging;
        const QString title =
            translated((pages ? sayN("Report", "A broadcast of %n page(s)")
                              : sayN("Report", "A message of %n segment(s)"))(m_decoded.totalParts));
        m_xml.writeDTD(QStringLiteral("<!DOCTYPE html>"));
        //: The code of the language that this is translated into.
        open("html", "lang", translated(say("Report", "en")));
        writeHead(title);
        open("body");
        element("h1", title);
        writeOverview();
        if (!previewPng.empty()) {
            m_xml.writeEmptyElement("img");
            m_xml.writeAttribute("class", "screen");
            m_xml.writeAttribute("alt",
                                 printable(QString::fromStdU16String(plainText(m_decoded.message.content))));
            m_xml.writeAttribute("src", imaging::dataUrl("image/png", previewPng));
        }
        for (const Phrase& notice : describe(handsetBehaviorFor(m_decoded)))
            element("p", translated(notice));
        writeProblems();
        writeColorLegend();
        inPartOrder([this](std::size_t part) { writeSegment(part); },
                    [this](std::size_t number, const DecodedPdu& pdu) { writeFaultyPdu(number, pdu); });
        close(2);
    }

private:
    /// XML cannot represent most control characters, so they are replaced with Unicode Control Pictures.
    static QString printable(QString text) {
        for (QChar& each : text)
            if (each < u' ' && each != u'\n')
                each = QChar(0x2400 + each.unicode());
            else if (each.unicode() >= 0xFFFE)
                each = QChar::ReplacementCharacter;
        return text;
    }

    void open(const char* tag, const char* attribute = nullptr, const QString& value = {}) {
        m_xml.writeStartElement(tag);
        if (attribute)
            m_xml.writeAttribute(attribute, value);
    }

    /// Call this even for empty text, since HTML does not treat `<td/>` as closed.
    void text(const QString& words) { m_xml.writeCharacters(printable(words)); }

    void close(int count = 1) {
        for (; count > 0; --count)
            m_xml.writeEndElement();
    }

    void element(const char* tag, const QString& words, const char* attribute = nullptr,
                 const QString& value = {}) {
        open(tag, attribute, value);
        text(words);
        close();
    }

    /// Visits the parts by their index, and among them the faulty PDUs with their part number.
    void inPartOrder(const auto& visitPart, const auto& visitFaulty) {
        auto faulty = m_faulty.begin();
        for (std::size_t part = 0; part < m_decoded.parts.size(); ++part) {
            for (; faulty != m_faulty.end() && faulty->first < m_decoded.parts[part].sequence(); ++faulty)
                visitFaulty(faulty->first, *faulty->second);
            visitPart(part);
        }
        for (; faulty != m_faulty.end(); ++faulty)
            visitFaulty(faulty->first, *faulty->second);
    }

    void writeHead(const QString& title) {
        QString style = QString::fromLatin1(kReportStyle);
        for (int role = 1; role <= std::to_underlying(FieldRole::Unread); ++role)
            style += QStringLiteral(".%1 { background: %2; }\n")
                         .arg(cssClassFor(static_cast<FieldRole>(role)),
                              colorOf(static_cast<FieldRole>(role)).name() + QStringLiteral("44"));
        open("head");
        m_xml.writeEmptyElement("meta");
        m_xml.writeAttribute("charset", "utf-8");
        element("title", title);
        element("style", style);
        close();
    }

    void writeOverview() {
        open("div", "class", "split");
        inPartOrder([this](std::size_t part) { writeBar(part); },
                    [this](std::size_t number, const DecodedPdu& pdu) { writeFaultyBar(number, pdu); });
        text({});
        close();
    }

    void writeBar(std::size_t part) {
        const SegmentOverview& segment = m_overview[part];
        open("div", "class", "segment");
        element("b", QString::number(m_decoded.parts[part].sequence()));
        open("div", "class", "bar");
        for (const SegmentBlock& block : segment.blocks)
            writeBlock(block, std::max(segment.roomOctets, 1UZ));
        text({});
        close();
        element("small", translated(say("Report", "%1 of %2 octets. %3")(
                             segment.usedOctets, segment.roomOctets, segment.endReason)));
        close();
    }

    void writeFaultyBar(std::size_t number, const DecodedPdu& pdu) {
        open("div", "class", "segment");
        element("b", number == kNoPart ? QStringLiteral("?") : QString::number(number));
        element("div", translated(say("Report", "Faulty PDU")), "class", "bar faulty");
        if (const auto error = std::ranges::find(pdu.problems, Severity::Error, &Problem::severity);
            error != pdu.problems.end())
            element("small", translated(error->cause));
        close();
    }

    void writeBlock(const SegmentBlock& block, std::size_t roomOctets) {
        open("span", block.goesOn() ? "class" : nullptr, "goes-on");
        m_xml.writeAttribute("title", printable(translated(describe(block))));
        m_xml.writeAttribute(
            "style",
            QStringLiteral("width:%1%;background:%2")
                .arg(100.0 * static_cast<double>(block.bits) / static_cast<double>(8 * roomOctets), 0, 'f', 2)
                .arg(colorOf(block).name() + QStringLiteral("55")));
        if (const QImage thumbnail =
                block.object && !block.continuesEarlier() ? thumbnailOf(*block.object, {128, 64}) : QImage();
            !thumbnail.isNull()) {
            m_xml.writeEmptyElement("img");
            m_xml.writeAttribute("alt", QString());
            m_xml.writeAttribute("src", imaging::pngDataUrl(thumbnail));
        }
        text(block.content.empty() ? QString() : translated(labelOf(block)));
        close();
    }

    void writeProblems() {
        Problems problems;
        for (const auto& [number, pdu] : m_faulty)
            append(problems, pdu->problems);
        Problems own = m_plan ? m_plan->problems : Problems{};
        appendNewFindings(own, checkConformance(m_decoded));
        append(problems, own);
        if (problems.empty())
            return;
        element("h2", translated(say("Report", "Problems")));
        writeList(problems);
    }

    void writeList(const Problems& problems) {
        open("ul");
        for (const Problem& problem : problems)
            element("li", translated(problem));
        text({});
        close();
    }

    void writeColorLegend() {
        open("p", "class", "key");
        for (int role = 1; role <= std::to_underlying(FieldRole::Unread); ++role) {
            element("span", translated(nameOf(static_cast<FieldRole>(role))), "class",
                    cssClassFor(static_cast<FieldRole>(role)));
            text(QStringLiteral(" "));
        }
        close();
    }

    void writeSegment(std::size_t part) {
        const DecodedPdu& pdu = m_decoded.parts[part];
        element("h2",
                translated((pdu.paging ? say("Report", "Page %1 of %2") : say("Report", "Segment %1 of %2"))(
                    pdu.sequence(), m_decoded.totalParts)));
        element("p", translated(m_overview[part].endReason));
        writeOctetsAndFields(pdu, m_decoded.parts.size() <= kMaxExpandedSegments);
    }

    void writeFaultyPdu(std::size_t number, const DecodedPdu& pdu) {
        element("h2", translated(number == kNoPart ? say("Report", "Faulty PDU")()
                                                   : say("Report", "Segment %1 of %2, faulty")(
                                                         number, m_decoded.totalParts)));
        writeList(pdu.problems);
        writeOctetsAndFields(pdu, m_faulty.size() <= kMaxExpandedSegments);
    }

    void writeOctetsAndFields(const DecodedPdu& pdu, bool expanded) {
        writeOctets(pdu);
        element("code", QString::fromStdString(toHex(pdu.octets)));
        open("details", expanded ? "open" : nullptr);
        element("summary", translated(say("Report", "Fields")));
        open("table");
        open("tr");
        for (const SourceText& title : {say("Report", "Field"), say("Report", "Bits"), say("Report", "Value"),
                                        say("Report", "Meaning"), say("Report", "Clause")})
            element("th", translated(title));
        close();
        writeFields(pdu.fields, 0);
        close(2);
    }

    void writeOctets(const DecodedPdu& pdu) {
        const std::vector<const Field*> owners = ownersOfOctets(pdu.fields, pdu.octets.size());
        open("pre");
        for (std::size_t index = 0; index < owners.size(); ++index) {
            open("span");
            if (owners[index]) {
                m_xml.writeAttribute("class", cssClassFor(owners[index]->role));
                m_xml.writeAttribute("title", labelOf(*owners[index]));
            }
            text(QString::fromStdString(toHex(pdu.octets[index])));
            close();
            if ((index + 1) % kOctetsInReportRow == 0)
                text(QStringLiteral("\n"));
        }
        text({});
        close();
    }

    void writeFields(const FieldTree& fields, int depth) {
        for (const Field& field : fields) {
            open("tr");
            open("td", "class", cssClassFor(field.role));
            m_xml.writeAttribute("style", QStringLiteral("padding-inline-start:%1em").arg(depth + 0.6));
            text(labelOf(field));
            close();
            element("td", QStringLiteral("%1+%2").arg(field.range.bit).arg(field.range.bits));
            element("td", valueOf(field, m_passwords));
            element("td", translated(field.meaning));
            element("td", QString::fromUtf8(field.clause));
            close();
            text(QStringLiteral("\n"));
            writeFields(field.children, depth + 1);
            if (!field.expanded.empty()) {
                open("tr");
                element("th",
                        translated(say("Report",
                                       "After decompression; bits are counted in the decompressed stream")),
                        "colspan", "5");
                close();
                writeFields(field.expanded, depth + 1);
            }
        }
    }

    QXmlStreamWriter m_xml;
    const DecodedMessage& m_decoded;
    const Plan* m_plan;
    std::vector<SegmentOverview> m_overview;
    PasswordDisplay m_passwords;
    std::multimap<std::size_t, const DecodedPdu*>
        m_faulty;  ///< By the number of the part that each seems to be.
};

}  // namespace

QByteArray htmlReport(const DecodedMessage& decoded, const Plan* plan, ByteSpan previewPng,
                      PasswordDisplay passwords, std::span<const DecodedPdu> faulty) {
    QByteArray page;
    ReportWriter(page, decoded, plan, passwords, faulty).write(previewPng);
    return page + '\n';
}

}  // namespace ems
