#include "widgets/editors/envelope/pdu_type_form.h"

#include "core/platform/translation/language.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/tpdu/outcomes.h"

#include <QDateTime>
#include <QLabel>

namespace ems::ui {

namespace {

constexpr std::uint8_t kCenterBusy = 0xC0;
constexpr std::uint8_t kMemoryFull = 0xD3;

/// Every period that the relative format can hold.
std::vector<int> relativePeriods() {
    std::vector<int> periods{roundedValidityMinutes(0)};
    while (periods.back() < RelativeValidity::kMaxMinutes)
        periods.push_back(roundedValidityMinutes(periods.back() + 1));
    return periods;
}

}  // namespace

PduTypeForm::PduTypeForm(PduHead::Kind kind, FormContext& context)
    : m_kind(std::move(kind)), m_form(this, context) {
    setTitle(translated(nameOf(static_cast<PduType>(m_kind.index()))()));
    std::visit([this](auto& fields) { addFields(fields); }, m_kind);
}

PduHead::Kind PduTypeForm::kind() const {
    PduHead::Kind kind = m_kind;
    if (auto* submit = std::get_if<Submit>(&kind))
        submit->validity =
            std::array<Validity, 4>{{{}, m_relative, m_until, m_enhanced}}[std::to_underlying(m_validity)];
    if (auto* report = std::get_if<StatusReport>(&kind))
        report->parameters = m_hasParameters ? std::optional(m_parameters) : std::nullopt;
    return kind;
}

void PduTypeForm::addFields(Submit& submit) {
    m_form.addSpinBox(tr("First &message reference"), submit.messageReference);
    m_form.addCheckBox(tr("Re&ject duplicates"), submit.rejectDuplicates);
    addValidity(submit.validity);
}

void PduTypeForm::addFields(Deliver& deliver) {
    m_form.addTimestampEdit(tr("T&ime stamp"), deliver.timestamp);
    addQueueFlags(deliver.moreMessages, deliver.loopPrevention);
}

void PduTypeForm::addFields(StatusReport& report) {
    m_form.addOctetComboBox(tr("St&atus"), report.status, statusName, isReservedStatus,
                            [&report](int status) { report.status = octet(status); });
    m_form.addSpinBox(tr("&Message reference"), report.messageReference);
    m_form.addTimestampEdit(tr("T&ime stamp"), report.timestamp);
    m_form.addTimestampEdit(tr("&Discharge time"), report.dischargeTime);
    m_form.addCheckBox(tr("Answers a command"), report.ofCommand);
    addQueueFlags(report.moreMessages, report.loopPrevention);
    m_hasParameters = report.parameters.has_value();
    m_parameters = report.parameters.value_or(ParameterIndicator{});
    m_form.addCheckBox(tr("Always send the parameter indicator"), m_hasParameters);
    addParameters(m_parameters, [this] { return m_hasParameters; });
}

void PduTypeForm::addFields(SmsCommand& command) {
    m_form.addOctetComboBox(tr("Comm&and"), std::to_underlying(command.type), commandName, isReservedCommand,
                            [&command](int type) { command.type = CommandType{octet(type)}; });
    m_form.addSpinBox(tr("Acts on &message"), command.messageNumber);
    m_form.addSpinBox(tr("&Its own reference"), command.messageReference);
    m_form.addNote(tr("The content is sent as the command's data, in octets."));
}

void PduTypeForm::addFields(SubmitReport& report) {
    addFailure(report.failureCause, kCenterBusy);
    m_form.addTimestampEdit(tr("T&ime stamp"), report.timestamp);
    addParameters(report.parameters, [] { return true; });
}

void PduTypeForm::addFields(DeliverReport& report) {
    addFailure(report.failureCause, kMemoryFull);
    addParameters(report.parameters, [] { return true; });
}

void PduTypeForm::addFields(Broadcast& page) {
    const QSpinBox* identifier = m_form.addSpinBox(tr("&Message identifier"), page.messageIdentifier);
    auto* purpose = new QLabel;
    auto* whole = new QLabel;
    const auto updateLabels = [purpose, whole, &page] {
        const Phrase name = messageIdentifierName(page.messageIdentifier);
        purpose->setText(name.empty() ? tr("The channel: handsets show those that they are set to.")
                                      : translated(name));
        whole->setText(tr("These three make the serial number %1.").arg(page.serialNumber));
    };
    const auto setterFor = [updateLabels, &page]<typename Part>(Part SerialNumber::* part) {
        return [updateLabels, part, &page](int value) {
            SerialNumber serial = SerialNumber::of(page.serialNumber);
            serial.*part = static_cast<Part>(value);
            page.serialNumber = serial.number();
            updateLabels();
        };
    };
    connect(identifier, &QSpinBox::valueChanged, this, updateLabels);
    const SerialNumber given = SerialNumber::of(page.serialNumber);
    m_form.addRow({}, purpose);
    m_form.addComboBox(tr("Sc&ope"), namesOf(4, scopeName), given.scope, setterFor(&SerialNumber::scope));
    m_form.addSpinBox(tr("Message co&de"), given.code, 0x3FF, {}, setterFor(&SerialNumber::code));
    m_form.addSpinBox(tr("&Update number"), given.update, 0xF, {}, setterFor(&SerialNumber::update));
    m_form.addRow({}, whole);
    for (QLabel* label : {purpose, whole}) {
        label->setWordWrap(true);
        label->setContentsMargins(0, 2, 0, 10);
    }
    addLanguage(page.language);
    updateLabels();
}

void PduTypeForm::addFields(Ussd& string) {
    addLanguage(string.language);
}

void PduTypeForm::addLanguage(std::string& language) {
    const std::span<const CbsLanguage> known = cbsLanguages();
    const int count = static_cast<int>(known.size());
    const CbsLanguage* given = findCbsLanguage(language);
    m_otherLanguage = !given && !language.empty();
    m_languageCode = m_otherLanguage ? language : std::string();
    const QStringList names = namesOf(count, [known](int index) { return known[index].name(); },
                                      {tr("None"), tr("Another, by its code")});
    const int current = given ? static_cast<int>(given - known.data()) + 2 : int{m_otherLanguage};
    m_form.addComboBox(tr("L&anguage"), names, current, [this, known, &language](int index) {
        m_otherLanguage = index == 1;
        language = m_otherLanguage ? m_languageCode : std::string(index == 0 ? "" : known[index - 2].code);
    });
    const auto setCode = [this, &language](const QString& text) {
        language = m_languageCode = text.trimmed().toStdString();
        return language.empty() || isLanguageCode(language) ? QString()
                                                            : tr("A language code has two letters.");
    };
    m_form.showWhen({m_form.addLineEdit(tr("&ISO 639 code"), QString::fromStdString(m_languageCode),
                                        tr("Such as uk"), setCode)},
                    [this] { return m_otherLanguage; });
}

void PduTypeForm::addValidity(const Validity& given) {
    const QDateTime tomorrow = QDateTime::currentDateTimeUtc().addDays(1);
    m_until = {tomorrow.date().year(), tomorrow.date().month(), tomorrow.date().day(),
               tomorrow.time().hour()};
    const auto take = [&](ValidityKind kind, auto& stored) {
        if (const auto* form = std::get_if<std::remove_reference_t<decltype(stored)>>(&given)) {
            m_validity = kind;
            stored = *form;
        }
    };
    take(ValidityKind::Relative, m_relative);
    take(ValidityKind::Absolute, m_until);
    take(ValidityKind::Enhanced, m_enhanced);

    m_form.addComboBox(
        tr("&Validity"),
        {tr("Specific to the service centre"), tr("For a period"), tr("Until a time"), tr("Enhanced format")},
        static_cast<int>(m_validity), [this](int index) { m_validity = static_cast<ValidityKind>(index); });
    const std::vector<int> periods = relativePeriods();
    m_form.showWhen(
        {m_form.addComboBox(
            tr("Period"), namesOf(256, [&](int code) { return periodName(periods[code]); }),
            static_cast<int>(std::ranges::lower_bound(periods, m_relative.minutes) - periods.begin()),
            [this, periods](int code) { m_relative.minutes = periods[code]; })},
        [this] { return m_validity == ValidityKind::Relative; });
    m_form.showWhen({m_form.addTimestampEdit(tr("Until"), m_until)},
                    [this] { return m_validity == ValidityKind::Absolute; });
    addEnhancedValidity();
}

void PduTypeForm::addEnhancedValidity() {
    static constexpr std::array kLongest{0, RelativeValidity::kMaxMinutes, 255,
                                         EnhancedValidity::kMaxClockSeconds};
    QComboBox* unit = m_form.addComboBox(
        tr("Counted in"),
        {tr("No period"), tr("Minutes"), tr("Seconds, up to 255"), tr("Seconds, sent as a clock time")},
        static_cast<int>(m_enhanced.form),
        [this](int index) { m_enhanced.form = static_cast<EnhancedValidity::Form>(index); });
    QSpinBox* period = m_form.addSpinBox(tr("Period"), m_enhanced.period, kLongest[unit->currentIndex()], {},
                                         [this](int number) { m_enhanced.period = number; });
    connect(unit, &QComboBox::currentIndexChanged, period,
            [period](int index) { period->setMaximum(kLongest[index]); });
    m_form.showWhen({unit, period, m_form.addCheckBox(tr("One attempt only"), m_enhanced.singleShot)},
                    [this] { return m_validity == ValidityKind::Enhanced; });
}

void PduTypeForm::addQueueFlags(bool& moreMessages, bool& loopPrevention) {
    m_form.addCheckBox(tr("More messages are &waiting"), moreMessages);
    m_form.addCheckBox(tr("Forwarded, not to be forwarded a&gain"), loopPrevention);
}

void PduTypeForm::addFailure(std::optional<std::uint8_t>& cause, std::uint8_t defaultCause) {
    m_cause = cause.value_or(defaultCause);
    m_form.addComboBox(
        tr("&Answer"), {tr("Accepted (RP-ACK)"), tr("Refused (RP-ERROR)")}, cause ? 1 : 0,
        [this, &cause](int index) { cause = index == 0 ? std::nullopt : std::optional(m_cause); });
    m_form.showWhen({m_form.addOctetComboBox(tr("&Failure cause"), m_cause, failureCauseName, isReservedCause,
                                             [this, &cause](int code) { cause = m_cause = octet(code); })},
                    [&cause] { return cause.has_value(); });
}

void PduTypeForm::addParameters(ParameterIndicator& parameters, const std::function<bool()>& shown) {
    m_form.showWhen(
        {m_form.addCheckBox(tr("Send the protocol identifier even if it is 0"), parameters.protocol),
         m_form.addCheckBox(tr("Send the coding scheme even if it is 0"), parameters.dcs),
         m_form.addCheckBox(tr("Send the user data length even if it is 0"), parameters.userData),
         m_form.addSpinBox(tr("Reserved bits"), parameters.reserved, 0, 15),
         m_form.addSpinBox(tr("Extension octets"), static_cast<int>(parameters.extension.size()), 255, {},
                           [&parameters](int count) { parameters.extension.resize(count); })},
        shown);
    m_form.showWhen(
        {m_form.addHexEdit(tr("Additional octets"), parameters.additional,
                           [&parameters](Bytes octets) { parameters.additional = std::move(octets); })},
        [shown, &parameters] {
            return shown() && (parameters.announcesMore() || !parameters.additional.empty());
        });
}

}  // namespace ems::ui
