#include "core/sms/nokia/forms.h"

#include <array>

namespace ems::nokia {

namespace {

template <std::size_t Count>
using FormOptions = std::array<FormOption, Count>;

constexpr FormOptions<2> kYesNo{{{"Y", say("Form", "Yes")}, {"N", say("Form", "No")}}};
constexpr FormOptions<4> kOnOff{
    {kYesNo[0], kYesNo[1], {"On", say("Form", "On")}, {"Off", say("Form", "Off")}}};
constexpr FormOptions<2> kLogins{{{"0", say("Form", "None")}, {"1", say("Form", "Manual")}}};
constexpr FormOptions<2> kProtocols{{{"IM", say("Form", "IMAP4")}, {"PO", say("Form", "POP3")}}};
constexpr FormOptions<2> kFetches{{{"A", say("Form", "All")}, {"R", say("Form", "Recent")}}};
constexpr FormOptions<3> kTypefaces{
    {{"M", say("Form", "Mono")}, {"R", say("Form", "Roman")}, {"S", say("Form", "Sans")}}};
constexpr FormOptions<3> kSendTimes{{{"U", say("Form", "Upon request")},
                                     {"D", say("Form", "During the next connection")},
                                     {"I", say("Form", "Immediately")}}};
constexpr FormOptions<3> kShownHeaders{
    {{"N", say("Form", "None")}, {"B", say("Form", "Basic")}, {"A", say("Form", "All")}}};
constexpr FormOptions<2> kScriptTypes{{{"PPP", say("Form", "PPP")}, {"PPPS", say("Form", "PPPS")}}};
constexpr FormOptions<2> kBackspaces{{{"BS", say("Form", "Backspace")}, {"DEL", say("Form", "Delete")}}};
constexpr FormOptions<2> kDataBits{{{"7", say("Form", "Seven")}, {"8", say("Form", "Eight")}}};
constexpr FormOptions<2> kStopBits{{{"1", say("Form", "One")}, {"2", say("Form", "Two")}}};
constexpr FormOptions<3> kLineEnds{{{"CR", say("Form", "Carriage return")},
                                    {"LF", say("Form", "Line feed")},
                                    {"CRLF", say("Form", "Both")}}};
constexpr FormOptions<3> kParities{
    {{"N", say("Form", "None")}, {"O", say("Form", "Odd")}, {"E", say("Form", "Even")}}};
constexpr FormOptions<3> kModems{{{"0", say("Form", "Autobauding")},
                                  {"2", say("Form", "Fixed 9600 bit/s")},
                                  {"4", say("Form", "Fixed 14400 bit/s")}}};
constexpr FormOptions<3> kMethods{
    {{"1", say("Form", "GET")}, {"2", say("Form", "POST")}, {"3", say("Form", "PUT")}}};

constexpr auto kAccessPointFields = std::to_array<FormField>({
    {"Iname", say("Form", "Name"), FormValueKind::Text, 50},
    {"Itel", say("Form", "Phone number"), FormValueKind::Phone, 30},
    {"Iuid", say("Form", "User name"), FormValueKind::Text, 50},
    {"Ipwp", say("Form", "Ask for the password"), FormValueKind::Choice, 0, kYesNo},
    {"Ipwd", say("Form", "Password"), FormValueKind::Secret},
    {"Iini", say("Form", "Modem initialisation"), FormValueKind::Text, 50},
    {"Iip", say("Form", "IP address"), FormValueKind::IpAddress},
    {"Idns1", say("Form", "Primary name server"), FormValueKind::IpAddress},
    {"Idns2", say("Form", "Secondary name server"), FormValueKind::IpAddress},
    {"Imsk", say("Form", "Network mask"), FormValueKind::IpAddress, 0, {}, "Imask"},
    {"Idgw", say("Form", "Default gateway"), FormValueKind::IpAddress},
    {"Iprx", say("Form", "HTTP proxy"), FormValueKind::IpAddress},
    {"Ippo", say("Form", "HTTP proxy port"), FormValueKind::Number, 5},
    {"Inop", say("Form", "Domains without proxy")},
    {"Isrx", say("Form", "SSL proxy"), FormValueKind::IpAddress},
    {"Ispo", say("Form", "SSL proxy port"), FormValueKind::Number, 5},
    {"Ilgn", say("Form", "Login, or the name of its script"), FormValueKind::Suggestion, 0, kLogins, "Iign"},
    {"Icmp", say("Form", "PPP compression"), FormValueKind::Choice, 0, kYesNo},
});

constexpr auto kMailFields = std::to_array<FormField>({
    {"Mname", say("Form", "Access point"), FormValueKind::Text, 50},
    {"Muid", say("Form", "User name"), FormValueKind::Text, 50},
    {"Mpwd", say("Form", "Password"), FormValueKind::Secret, 50},
    {"Madr", say("Form", "Own e-mail address"), FormValueKind::Text, 100},
    {"Mrcv", say("Form", "Receiving host"), FormValueKind::Text, 50},
    {"Msnd", say("Form", "Sending host"), FormValueKind::Text, 50},
    {"Mpro", say("Form", "Mailbox protocol"), FormValueKind::Choice, 0, kProtocols},
    {"Mid", say("Form", "Mailbox name")},
    {"Mbox", say("Form", "Mailbox folder"), FormValueKind::Text, 30},
    {"Mcpy", say("Form", "Copy to own address"), FormValueKind::Choice, 0, kOnOff},
    {"Mdel", say("Form", "Delete fetched mail"), FormValueKind::Choice, 0, kOnOff},
    {"Matt", say("Form", "Fetch attachments"), FormValueKind::Choice, 0, kOnOff},
    {"Mhdr", say("Form", "Headers to fetch"), FormValueKind::FirstLetter, 0, kFetches},
    {"Mime", say("Form", "MIME encoding"), FormValueKind::Choice, 0, kOnOff},
    {"Mfmt", say("Form", "Typeface"), FormValueKind::FirstLetter, 0, kTypefaces},
    {"Msen", say("Form", "Send mail"), FormValueKind::FirstLetter, 0, kSendTimes},
    {"Mshf", say("Form", "Header fields to show"), FormValueKind::FirstLetter, 0, kShownHeaders},
});

constexpr auto kBookmarkFields = std::to_array<FormField>({
    {"Hname", say("Form", "Name")},
    {"Hurl", say("Form", "URL")},
    {"Haap", say("Form", "Choose the access point automatically"), FormValueKind::Choice, 0, kOnOff},
    {"Hiap", say("Form", "Access point")},
    {"Hdir", say("Form", "Folder")},
});

constexpr auto kScriptFields = std::to_array<FormField>({
    {"Pname", say("Form", "File name"), FormValueKind::Text, 32},
    {"Ptype", say("Form", "Type and version"), FormValueKind::Suggestion, 0, kScriptTypes},
    {"Pdata", say("Form", "Script"), FormValueKind::Script},
    {"Padd", say("Form", "Addition to the script"), FormValueKind::Script},
});

constexpr auto kCenterFields = std::to_array<FormField>({
    {"Sname", say("Form", "Name")},
    {"Stel", say("Form", "Phone number"), FormValueKind::Phone},
});

constexpr auto kTelnetFields = std::to_array<FormField>({
    {"Tname", say("Form", "Name")},
    {"Thst", say("Form", "Host")},
    {"Tiap", say("Form", "Access point")},
    {"Tdel", say("Form", "Backspace key sends"), FormValueKind::Choice, 0, kBackspaces},
});

constexpr auto kTerminalFields = std::to_array<FormField>({
    {"Rname", say("Form", "Name")},
    {"Rtel", say("Form", "Phone number"), FormValueKind::Phone},
    {"Rdat", say("Form", "Data bits"), FormValueKind::Choice, 0, kDataBits},
    {"Rpar", say("Form", "Parity"), FormValueKind::FirstLetter, 0, kParities},
    {"Rstp", say("Form", "Stop bits"), FormValueKind::Choice, 0, kStopBits},
    {"Rini", say("Form", "Modem initialisation")},
    {"Rdel", say("Form", "Backspace key sends"), FormValueKind::Choice, 0, kBackspaces},
    {"Rech", say("Form", "Local echo"), FormValueKind::Choice, 0, kOnOff},
    {"Rend", say("Form", "Line end"), FormValueKind::Choice, 0, kLineEnds},
    {"Reci", say("Form", "Local echo in incoming calls"), FormValueKind::Choice, 0, kOnOff},
    {"Reni", say("Form", "Line end in incoming calls"), FormValueKind::Choice, 0, kLineEnds},
});

constexpr auto kBrowserFields = std::to_array<FormField>({{"Wiap", say("Form", "Default access point")}});

constexpr auto kFtpFields = std::to_array<FormField>({
    {"Fname", say("Form", "Name")},
    {"Fiap", say("Form", "Access point")},
    {"Fip", say("Form", "Server address"), FormValueKind::IpAddress},
    {"Fprt", say("Form", "Server port"), FormValueKind::Number, 5},
    {"Fuid", say("Form", "User name")},
    {"Fpwd", say("Form", "Password"), FormValueKind::Secret},
});

constexpr auto kConnectionFields = std::to_array<FormField>({
    {"Iv42", say("Form", "V.42bis compression"), FormValueKind::Choice, 0, kOnOff},
    {"Imdm", say("Form", "Modem type"), FormValueKind::Suggestion, 0, kModems},
});

constexpr auto kTelephoneFields =
    std::to_array<FormField>({{"Tbox", say("Form", "Voice mailbox number"), FormValueKind::Phone}});

constexpr auto kAutofetchFields = std::to_array<FormField>({
    {"Aurl", say("Form", "URL")},
    {"Aname", say("Form", "Bookmark name")},
    {"Aiap", say("Form", "Access point")},
    {"Amth", say("Form", "HTTP method"), FormValueKind::Choice, 0, kMethods},
    {"Ahdr", say("Form", "Further HTTP headers")},
    {"Abdy", say("Form", "HTTP body")},
});

constexpr auto kSettingsForm = std::to_array<FormSection>({
    {say("Form", "Internet access point"), "Smart Messaging 3.2.1.1", kAccessPointFields, 1, true},
    {say("Form", "Mail"), "Smart Messaging 3.2.1.2", kMailFields, 0, true},
    {say("Form", "Bookmark"), "Smart Messaging 3.2.2.3", kBookmarkFields, 2, true},
    {say("Form", "Login script"), "Smart Messaging 3.2.2.4", kScriptFields, 2},
    {say("Form", "Message centre"), "Smart Messaging 3.2.2.5", kCenterFields, 0, true},
    {say("Form", "Telnet"), "Smart Messaging 3.2.2.6", kTelnetFields, 1, true},
    {say("Form", "Terminal"), "Smart Messaging 3.2.2.7", kTerminalFields, 1, true},
    {say("Form", "Web browser"), "Smart Messaging 3.2.2.8", kBrowserFields},
    {say("Form", "FTP"), "Smart Messaging 3.2.2.9", kFtpFields, 1, true},
    {say("Form", "Data connection"), "Smart Messaging 3.2.2.10", kConnectionFields},
    {say("Form", "Telephone"), "Smart Messaging 3.2.2.11", kTelephoneFields},
    {say("Form", "Automatic fetch"), "Smart Messaging 3.2.2.12", kAutofetchFields, 1, true},
});

constexpr auto kNotificationFields = std::to_array<FormField>({
    {kCountKey, say("Form", "New messages"), FormValueKind::PositiveNumber},
    {kCommentKey, say("Form", "Words after the number")},
    {"from", say("Form", "From")},
    {"subject", say("Form", "Subject")},
    {"size", say("Form", "Size in lines or kB"), FormValueKind::MailSize},
    {"att", say("Form", "Attachments"), FormValueKind::Number},
    {"date", say("Form", "Date"), FormValueKind::MailDate},
    {"to", say("Form", "To")},
    {"cc", say("Form", "Copy to")},
    {"sender", say("Form", "Sender")},
    {"reply-to", say("Form", "Reply to")},
    {"fldr", say("Form", "Folder")},
    {"iuid", say("Form", "IMAP identifier"), FormValueKind::PositiveNumber, 10, {}, "uid"},
    {"uidv", say("Form", "Validity of the identifier"), FormValueKind::PositiveNumber},
    {"puid", say("Form", "POP identifier"), FormValueKind::Text, 70},
    {"sid", say("Form", "Server identifier"), FormValueKind::ServerId, 3},
});

constexpr auto kNotificationForm = std::to_array<FormSection>(
    {{say("Form", "New mail"), "Smart Messaging 3.3.2.1", kNotificationFields, 1}});

}  // namespace

std::span<const FormSection> formOf(NokiaKind kind) {
    if (kind == NokiaKind::InternetSettings)
        return kSettingsForm;
    if (kind == NokiaKind::EmailNotification)
        return kNotificationForm;
    return {};
}

}  // namespace ems::nokia
