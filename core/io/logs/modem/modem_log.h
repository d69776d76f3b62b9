#pragma once

#include "core/io/logs/modem/text_collector.h"
#include "core/io/logs/pdu_output.h"

namespace ems {

/// Follows the commands and results of one modem, and gives the messages in them.
class ModemLog {
public:
    /// `form` is named in the note on the first message.
    ModemLog(const LogForm& form, const LogOptions& options, PduOutput& output);

    /// Takes a line, or several with LF between them. False if no message or header was found there.
    bool add(std::string_view text, std::size_t line);

    /// A PDU on a line of its own. The last header, if there is one, describes it.
    void addPdu(Bytes octets, std::size_t line);

    void finish();

    bool wasSeen() const { return m_wasSeen; }
    /// False once another form has read the PDU, or has named its fault.
    bool awaitsPdu() const { return m_header && m_output.count() == m_countAtHeader; }
    bool awaitsText() const { return m_text || !m_openUssd.empty(); }
    /// Whether the modem is answering a command that gives no PDU, though perhaps a serial number.
    bool isInOtherResponse() const { return m_inOtherResponse; }

private:
    bool addLine(std::string_view text);
    bool addToTextMessage(std::string_view text);
    bool addHeaders(std::string_view text);
    void addHeader(const AtLine& found);
    void startTextMessage(const AtLine& found);
    void finishTextMessage();
    bool addUssd(std::string_view text);
    bool addSubmitReport(std::string_view text);
    bool addAnnouncedPdu(std::string_view text);
    bool addOtherLine(std::string_view text);
    void closeHeader();
    CaptureMetadata metadataFrom(const AtHeader& header, ByteSpan octets);
    void output(OctetReading reading, std::size_t line,
                PduOutput::Mention mention = PduOutput::Mention::Only);

    const LogForm& m_form;
    const LogOptions& m_options;
    PduOutput& m_output;
    std::size_t m_line = 0;
    bool m_wasSeen = false;
    bool m_inOtherResponse = false;

    std::optional<AtHeader> m_header;  ///< The header whose PDU is still expected.
    bool m_headerNeedsPdu = false;
    std::size_t m_headerLine = 0;
    std::size_t m_countAtHeader = 0;
    Bytes m_sentPdu;  ///< The PDU of the command that is running, which the modem may echo.

    TextModeSettings m_settings;
    std::optional<TextCollector> m_text;
    bool m_hadTextMode = false;
    std::string m_openUssd;  ///< A +CUSD whose string goes on in the next line.
    std::size_t m_ussdLine = 0;
};

}  // namespace ems
