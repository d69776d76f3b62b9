#include "core/sms/nokia/forms.h"

#include <array>

namespace ems::smart {

namespace {

template <std::size_t Count>
using FormOptions = std::array<FormOption, Count>;

constexpr FormOptions<2> kYesNo{{{"Y", say("Form", "Yes")}, {"N", say("Form", "No")}}};
constexpr FormOptions<4> kFlip{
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
    {"Iname", say("Form", "Name"), ValueKind::Text, 50},
    {"Itel", say("Form", "Phone number"), ValueKind::Phone, 30},
    {"Iuid", say("Form", "User name"), ValueKind::Text, 50},
    {"Ipwp", say("Form", "Ask for the password"), ValueKind::Choice, 0, kYesNo},
    {"Ipwd", say("Form", "Password"), ValueKind::Secret},
    {"Iini", say("Form", "Modem initialisation"), ValueKind::Text, 50},
    {"Iip", say("Form", "IP address"), ValueKind::IpAddress},
    {"Idns1", say("Form", "Primary name server"), ValueKind::IpAddress},
    {"Idns2", say("Form", "Secondary name server"), ValueKind::IpAddress},
    {"Imsk", say("Form", "Network mask"), ValueKind::IpAddress, 0, {}, "Imask"},
    {"Idgw", say("Form", "Default gateway"), ValueKind::IpAddress},
    {"Iprx", say("Form", "HTTP proxy"), ValueKind::IpAddress},
    {"Ippo", say("Form", "HTTP proxy port"), ValueKind::Number, 5},
    {"Inop", say("Form", "Domains without proxy")},
    {"Isrx", say("Form", "SSL proxy"), ValueKind::IpAddress},
    {"Ispo", say("Form", "SSL proxy port"), ValueKind::Number, 5},
    {"Ilgn", say("Form", "Login, or the name of its script"), ValueKind::Suggestion, 0, kLogins, "Iign"},
    {"Icmp", say("Form", "PPP compression"), ValueKind::Choice, 0, kYesNo},
});

constexpr auto kMailFields = std::to_array<FormField>({
    {"Mname", say("Form", "Access point"), ValueKind::Text, 50},
    {"Muid", say("Form", "User name"), ValueKind::Text, 50},
    {"Mpwd", say("Form", "Password"), ValueKind::Secret, 50},
    {"Madr", say("Form", "Own e-mail address"), ValueKind::Text, 100},
    {"Mrcv", say("Form", "Receiving host"), ValueKind::Text, 50},
    {"Msnd", say("Form", "Sending host"), ValueKind::Text, 50},
    {"Mpro", say("Form", "Mailbox protocol"), ValueKind::Choice, 0, kProtocols},
    {"Mid", say("Form", "Mailbox name")},
    {"Mbox", say("Form", "Mailbox folder"), ValueKind::Text, 30},
    {"Mcpy", say("Form", "Copy to own address"), ValueKind::Choice, 0, kFlip},
    {"Mdel", say("Form", "Delete fetched mail"), ValueKind::Choice, 0, kFlip},
    {"Matt", say("Form", "Fetch attachments"), ValueKind::Choice, 0, kFlip},
    {"Mhdr", say("Form", "Headers to fetch"), ValueKind::Initial, 0, kFetches},
    {"Mime", say("Form", "MIME encoding"), ValueKind::Choice, 0, kFlip},
    {"Mfmt", say("Form", "Typeface"), ValueKind::Initial, 0, kTypefaces},
    {"Msen", say("Form", "Send mail"), ValueKind::Initial, 0, kSendTimes},
    {"Mshf", say("Form", "Header fields to show"), ValueKind::Initial, 0, kShownHeaders},
});

constexpr auto kBookmarkFields = std::to_array<FormField>({
    {"Hname", say("Form", "Name")},
    {"Hurl", say("Form", "URL")},
    {"Haap", say("Form", "Choose the access point automatically"), ValueKind::Choice, 0, kFlip},
    {"Hiap", say("Form", "Access point")},
    {"Hdir", say("Form", "Folder")},
});

constexpr auto kScriptFields = std::to_array<FormField>({
    {"Pname", say("Form", "File name"), ValueKind::Text, 32},
    {"Ptype", say("Form", "Type and version"), ValueKind::Suggestion, 0, kScriptTypes},
    {"Pdata", say("Form", "Script"), ValueKind::Script},
    {"Padd", say("Form", "Addition to the script"), ValueKind::Script},
});

constexpr auto kCentreFields = std::to_array<FormField>({
    {"Sname", say("Form", "Name")},
    {"Stel", say("Form", "Phone number"), ValueKind::Phone},
});

constexpr auto kTelnetFields = std::to_array<FormField>({
    {"Tname", say("Form", "Name")},
    {"Thst", say("Form", "Host")},
    {"Tiap", say("Form", "Access point")},
    {"Tdel", say("Form", "Backspace key sends"), ValueKind::Choice, 0, kBackspaces},
});

constexpr auto kTerminalFields = std::to_array<FormField>({
    {"Rname", say("Form", "Name")},
    {"Rtel", say("Form", "Phone number"), ValueKind::Phone},
    {"Rdat", say("Form", "Data bits"), ValueKind::Choice, 0, kDataBits},
    {"Rpar", say("Form", "Parity"), ValueKind::Initial, 0, kParities},
    {"Rstp", say("Form", "Stop bits"), ValueKind::Choice, 0, kStopBits},
    {"Rini", say("Form", "Modem initialisation")},
    {"Rdel", say("Form", "Backspace key sends"), ValueKind::Choice, 0, kBackspaces},
    {"Rech", say("Form", "Local echo"), ValueKind::Choice, 0, kFlip},
    {"Rend", say("Form", "Line end"), ValueKind::Choice, 0, kLineEnds},
    {"Reci", say("Form", "Local echo in incoming calls"), ValueKind::Choice, 0, kFlip},
    {"Reni", say("Form", "Line end in incoming calls"), ValueKind::Choice, 0, kLineEnds},
});

constexpr auto kBrowserFields = std::to_array<FormField>({{"Wiap", say("Form", "Default access point")}});

constexpr auto kFtpFields = std::to_array<FormField>({
    {"Fname", say("Form", "Name")},
    {"Fiap", say("Form", "Access point")},
    {"Fip", say("Form", "Server address"), ValueKind::IpAddress},
    {"Fprt", say("Form", "Server port"), ValueKind::Number, 5},
    {"Fuid", say("Form", "User name")},
    {"Fpwd", say("Form", "Password"), ValueKind::Secret},
});

constexpr auto kConnectionFields = std::to_array<FormField>({
    {"Iv42", say("Form", "V.42bis compression"), ValueKind::Choice, 0, kFlip},
    {"Imdm", say("Form", "Modem type"), ValueKind::Suggestion, 0, kModems},
});

constexpr auto kTelephoneFields =
    std::to_array<FormField>({{"Tbox", say("Form", "Voice mailbox number"), ValueKind::Phone}});

constexpr auto kAutofetchFields = std::to_array<FormField>({
    {"Aurl", say("Form", "URL")},
    {"Aname", say("Form", "Bookmark name")},
    {"Aiap", say("Form", "Access point")},
    {"Amth", say("Form", "HTTP method"), ValueKind::Choice, 0, kMethods},
    {"Ahdr", say("Form", "Further HTTP headers")},
    {"Abdy", say("Form", "HTTP body")},
});

constexpr auto kSettingsForm = std::to_array<FormSection>({
    {say("Form", "Internet access point"), "Smart Messaging 3.2.1.1", kAccessPointFields, 1, 11, true},
    {say("Form", "Mail"), "Smart Messaging 3.2.1.2", kMailFields, 0, 7, true},
    {say("Form", "Bookmark"), "Smart Messaging 3.2.2.3", kBookmarkFields, 2, 0, true},
    {say("Form", "Login script"), "Smart Messaging 3.2.2.4", kScriptFields, 2},
    {say("Form", "Message centre"), "Smart Messaging 3.2.2.5", kCentreFields, 0, 0, true},
    {say("Form", "Telnet"), "Smart Messaging 3.2.2.6", kTelnetFields, 1, 0, true},
    {say("Form", "Terminal"), "Smart Messaging 3.2.2.7", kTerminalFields, 1, 0, true},
    {say("Form", "Web browser"), "Smart Messaging 3.2.2.8", kBrowserFields},
    {say("Form", "FTP"), "Smart Messaging 3.2.2.9", kFtpFields, 1, 0, true},
    {say("Form", "Data connection"), "Smart Messaging 3.2.2.10", kConnectionFields},
    {say("Form", "Telephone"), "Smart Messaging 3.2.2.11", kTelephoneFields},
    {say("Form", "Automatic fetch"), "Smart Messaging 3.2.2.12", kAutofetchFields, 1, 0, true},
});

constexpr auto kNotificationFields = std::to_array<FormField>({
    {kCountKey, say("Form", "New messages"), ValueKind::Number},
    {kCommentKey, say("Form", "Words after the number")},
    {"from", say("Form", "From")},
    {"subject", say("Form", "Subject")},
    {"size", say("Form", "Size in lines or kB")},
    {"att", say("Form", "Attachments"), ValueKind::Number},
    {"date", say("Form", "Date")},
    {"to", say("Form", "To")},
    {"cc", say("Form", "Copy to")},
    {"sender", say("Form", "Sender")},
    {"reply-to", say("Form", "Reply to")},
    {"fldr", say("Form", "Folder")},
    {"iuid", say("Form", "IMAP identifier"), ValueKind::Number, 10, {}, "uid"},
    {"uidv", say("Form", "Validity of the identifier"), ValueKind::Number},
    {"puid", say("Form", "POP identifier"), ValueKind::Text, 70},
    {"sid", say("Form", "Server identifier"), ValueKind::Number, 3},
});

constexpr auto kNotificationForm = std::to_array<FormSection>(
    {{say("Form", "New mail"), "Smart Messaging 3.3.2.1", kNotificationFields, 1, 1}});

}  // namespace

std::span<const FormSection> formOf(SmartKind kind) {
    if (kind == SmartKind::InternetSettings)
        return kSettingsForm;
    if (kind == SmartKind::EmailNotification)
        return kNotificationForm;
    return {};
}

}  // namespace ems::smart
