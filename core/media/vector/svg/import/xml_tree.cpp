#include "core/media/vector/svg/import/xml_tree.h"

#include "core/platform/files/files.h"

#include <QXmlStreamReader>

#include <zlib.h>

#include <algorithm>
#include <array>
#include <utility>

namespace ems::svg {

namespace {

constexpr ProblemKind kBadXml{"svg-syntax", Severity::Error, "",
                              say("Svg", "This is not well-formed XML: %1")};
constexpr ProblemKind kNotSvg{"not-svg", Severity::Error, "",
                              say("Svg", "This is not SVG: the outermost element is <%1>.")};

Result<QByteArray> gunzipped(QByteArray file) {
    constexpr int kGzipWindow = 16 + MAX_WBITS;
    z_stream stream{};
    stream.next_in = reinterpret_cast<Bytef*>(file.data());
    stream.avail_in = static_cast<uInt>(file.size());
    QByteArray plain;
    std::array<char, 1 << 16> block{};
    int status = inflateInit2_(&stream, kGzipWindow, ZLIB_VERSION, sizeof stream);
    while (status == Z_OK && std::cmp_less_equal(plain.size(), limits::kFileBytes)) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = block.size();
        status = inflate(&stream, Z_NO_FLUSH);
        plain.append(block.data(), std::ssize(block) - stream.avail_out);
    }
    inflateEnd(&stream);
    if (std::cmp_greater(plain.size(), limits::kFileBytes))
        return fail(problem::kTooLarge(limits::kFileBytes >> 20));
    if (status != Z_STREAM_END)
        return fail(problem::kBadGzip().at({.offset = stream.total_in}));
    return plain;
}

class XmlTreeReader {
public:
    XmlTreeReader(QString text, Problems& notes) : m_notes(notes) {
        // XML allows nothing before its declaration, but people leave blank lines there.
        text.replace(u"\r\n"_qs, u"\n"_qs).replace(u'\r', u'\n');
        const auto start =
            std::ranges::find_if_not(text, [](QChar unit) { return unit.isSpace(); }) - text.begin();
        m_blankLines = QStringView(text).first(start).count(u'\n');
        const auto share = static_cast<qsizetype>(limits::kFileBytes) / (text.count(u'&') + 1);
        if (text.contains(u"<!ENTITY"))
            m_xml.setEntityExpansionLimit(
                static_cast<int>(std::min<qsizetype>(m_xml.entityExpansionLimit(), share)));
        m_xml.addData(text.mid(start));
    }

    Result<XmlNode> read() {
        std::vector<XmlNode> open(1);
        for (std::size_t count = 0; !m_xml.atEnd();) {
            m_xml.readNext();
            if (m_xml.isStartElement() && open.size() > 1 && isForeign()) {
                m_xml.skipCurrentElement();
            } else if (m_xml.isStartElement()) {
                if (open.size() > limits::kNesting)
                    return fail(problem::kTooDeep(limits::kNesting).at(here().place()));
                if (++count > limits::kExpandedElements)
                    return fail(problem::kTooMany(limits::kExpandedElements).at(here().place()));
                open.push_back(element());
            } else if (m_xml.isEndElement()) {
                open[open.size() - 2].children.push_back(std::move(open.back()));
                open.pop_back();
            } else {
                addOther(open.back());
            }
        }
        if (m_xml.hasError())
            return fail(kBadXml(m_xml.errorString().toStdString()).at(here().place()));
        XmlNode& root = open.front().children.front();
        if (root.name != u"svg")
            return fail(kNotSvg(root.name.toStdString()).at(root.place()));
        return std::move(root);
    }

private:
    XmlNode here() const {
        return {.line = static_cast<std::size_t>(m_xml.lineNumber() + m_blankLines),
                .column = static_cast<std::size_t>(std::max<qint64>(m_xml.columnNumber(), 1))};
    }

    bool isForeign() const {
        return !m_xml.namespaceUri().empty() && m_xml.namespaceUri() != u"http://www.w3.org/2000/svg";
    }

    XmlNode element() const {
        XmlNode node = here();
        node.name = m_xml.name().toString();
        for (const QXmlStreamAttribute& attribute : m_xml.attributes()) {
            const bool link = attribute.name() == u"href";
            if (link || attribute.prefix().empty())
                node.attributes[link ? u"href"_qs : attribute.qualifiedName().toString()] =
                    attribute.value().toString();
        }
        return node;
    }

    void addOther(XmlNode& parent) {
        if (m_xml.isCharacters() && isOneOf(parent.name, u" style "))
            parent.children.push_back({.text = m_xml.text().toString()});
        else if (m_xml.isEntityReference() || m_xml.processingInstructionTarget() == u"xml-stylesheet")
            noteOnce(m_notes, problem::kExternal().at(here().place()));
    }

    QXmlStreamReader m_xml;
    Problems& m_notes;
    qint64 m_blankLines = 0;
};

}  // namespace

Result<QString> decodeSvg(const QByteArray& file) {
    if (std::cmp_greater(file.size(), limits::kFileBytes))
        return fail(ems::problem::kFileTooLarge(limits::kFileBytes >> 20));
    const Result<QByteArray> plain = file.startsWith("\x1F\x8B") ? gunzipped(file) : file;
    if (!plain)
        return fail(plain.error());
    return QString::fromStdString(decodeText(*plain).utf8);
}

Result<XmlNode> readXml(const QString& text, Problems& notes) {
    return XmlTreeReader(text, notes).read();
}

void noteOnce(Problems& notes, Problem note) {
    // A file can name any number of unknown things.
    constexpr int kMaxNotesPerId = 8;
    const auto same = [&](const Problem& known) {
        return known.id == note.id && toEnglish(known.cause) == toEnglish(note.cause);
    };
    if (std::ranges::count(notes, note.id, &Problem::id) < kMaxNotesPerId &&
        std::ranges::none_of(notes, same))
        notes.push_back(std::move(note));
}

}  // namespace ems::svg
