#include "widgets/envelope/envelope_dialog.h"

#include "core/bits/overloaded.h"
#include "core/ems/plan/plan.h"
#include "core/qt/language.h"
#include "core/tpdu/scheme_fields.h"
#include "widgets/common/dialog_parts.h"
#include "widgets/envelope/form.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDateTime>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace ems::ui {

namespace {

template <typename Name>
QStringList namesOf(int count, Name name, QStringList first = {}) {
    for (int value = 0; value < count; ++value)
        first << translated(name(value));
    return first;
}

template <typename Number>
int orAbsent(const std::optional<Number>& value) {
    return value ? int{*value} : -1;
}

template <typename Number>
std::function<void(int)> settingOptional(std::optional<Number>& value) {
    return [&value](int number) {
        value = number < 0 ? std::nullopt : std::optional(static_cast<Number>(number));
    };
}

/// Every period that the relative format can hold.
std::vector<int> relativePeriods() {
    std::vector<int> periods{roundedValidityMinutes(0)};
    while (periods.back() < RelativeValidity::kMaxMinutes)
        periods.push_back(roundedValidityMinutes(periods.back() + 1));
    return periods;
}

QString textOf(std::span<const ExtraElement> extras) {
    QStringList entries;
    for (const ExtraElement& extra : extras)
        entries << QString::fromStdString(toHex(std::to_underlying(extra.element.iei)) + ' ' +
                                          toHex(extra.element.data) + (extra.once ? "!" : ""));
    return entries.join(u", ");
}

}  // namespace

EnvelopeDialog::EnvelopeDialog(Envelope envelope, Options options, QWidget* parent)
    : QDialog(parent), m_envelope(std::move(envelope)), m_options(options), m_type(m_envelope.head.type()),
      m_waiting(m_envelope.handling.waiting.value_or(WaitingIndication{})),
      m_ports(m_envelope.ports.value_or(Ports{})), m_fault(new QLabel) {
    setWindowTitle(tr("Options"));
    std::visit(Overloaded{[this](const Submit& submit) { m_submit = submit; },
                          [this](const Deliver& deliver) { m_deliver = deliver; }},
               m_envelope.head.kind);
    auto* columns = new QHBoxLayout;
    auto* left = new QVBoxLayout;
    auto* right = new QVBoxLayout;
    columns->addLayout(left, 1);
    columns->addLayout(right, 1);
    addAddressing(*left);
    addDelivery(*left);
    addCoding(*right);
    addHeader(*right);

    auto* buttons = okAndCancel(*this);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    m_fault->setTextFormat(Qt::PlainText);
    m_fault->setWordWrap(true);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_fault, 1);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addLayout(foot);
    refresh();
    resize(sizeHint().expandedTo({820, 540}));
}

Envelope EnvelopeDialog::envelope() const {
    Envelope result = m_envelope;
    Submit submit = m_submit;
    switch (m_validity) {
    case ValidityKind::None: submit.validity = {}; break;
    case ValidityKind::Relative: submit.validity = m_relative; break;
    case ValidityKind::Absolute: submit.validity = m_until; break;
    case ValidityKind::Enhanced: submit.validity = m_enhanced; break;
    }
    if (isSubmit())
        result.head.kind = submit;
    else
        result.head.kind = m_deliver;
    if (result.handling.waiting)
        result.handling.waiting = m_waiting;
    if (result.dcs)
        result.handling = {};
    if (result.ports)
        result.ports = m_ports;
    return result;
}

Form EnvelopeDialog::makeForm(const QString& title, QBoxLayout& column) {
    return {title, column, [this] { refresh(); }};
}

void EnvelopeDialog::addAddressing(QBoxLayout& column) {
    Form form = makeForm(tr("Addressing"), column);
    PduHead& head = m_envelope.head;
    form.choice(tr("&Type"), {tr("SMS-SUBMIT: from a handset"), tr("SMS-DELIVER: to a handset")},
                static_cast<int>(m_type), [this](int index) { m_type = static_cast<PduType>(index); });
    const auto setTypeBits = [&head](int mask, int bits) {
        head.address.type = octet((head.address.type & ~mask) | bits);
    };
    form.choice(
        tr("Type of &number"), namesOf(8, [](int type) { return nameOf(static_cast<TypeOfNumber>(type)); }),
        static_cast<int>(head.address.typeOfNumber()), [=](int type) { setTypeBits(0x70, type << 4); });
    form.choice(tr("Numbering &plan"), namesOf(16, numberingPlanName), head.address.type & 0xF,
                [=](int plan) { setTypeBits(0x0F, plan); });
    form.line(tr("&Service centre"), head.smsc ? QString::fromStdString(toString(*head.smsc)) : QString(),
              tr("The modem's own"), [&head](const QString& text) {
                  head.smsc = text.trimmed().isEmpty() ? std::nullopt
                                                       : std::optional(parseAddress(text.toStdString()));
              });
    const auto protocol = [](int pid) {
        return Wording{.source = "%1  %2"}(toHex(octet(pid)), protocolName(pid));
    };
    QComboBox* protocols = form.choice(tr("Protoco&l"), namesOf(256, protocol), head.protocol,
                                       [&head](int pid) { head.protocol = octet(pid); });
    protocols->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
}

void EnvelopeDialog::addDelivery(QBoxLayout& column) {
    Form form = makeForm(tr("Delivery"), column);
    const auto submit = [this] { return isSubmit(); };
    const auto deliver = [this] { return !isSubmit(); };
    form.check(tr("Status &report"), m_envelope.head.statusReport);
    form.check(tr("Repl&y through the same service centre"), m_envelope.head.replyPath);
    showWhen(form.check(tr("Re&ject duplicates"), m_submit.rejectDuplicates), submit);
    showWhen(form.number(tr("First &message reference"), m_submit.messageReference, 255, {},
                         [this](int number) { m_submit.messageReference = octet(number); }),
             submit);
    addValidity(form);
    showWhen(form.check(tr("&More messages are waiting"), m_deliver.moreMessages), deliver);
    showWhen(form.check(tr("Forwarded, not to be forwarded a&gain"), m_deliver.loopPrevention), deliver);
    showWhen(addTime(form, tr("Time stamp"), m_deliver.timestamp), deliver);
}

void EnvelopeDialog::addValidity(Form& form) {
    using Period = EnhancedValidity::Form;
    const QDateTime tomorrow = QDateTime::currentDateTimeUtc().addDays(1);
    m_until = {tomorrow.date().year(), tomorrow.date().month(), tomorrow.date().day(),
               tomorrow.time().hour()};
    const auto take = [this](ValidityKind kind, auto& kept) {
        if (const auto* given = std::get_if<std::remove_reference_t<decltype(kept)>>(&m_submit.validity)) {
            m_validity = kind;
            kept = *given;
        }
    };
    take(ValidityKind::Relative, m_relative);
    take(ValidityKind::Absolute, m_until);
    take(ValidityKind::Enhanced, m_enhanced);
    const auto is = [this](ValidityKind kind) {
        return [this, kind] { return isSubmit() && m_validity == kind; };
    };

    showWhen(form.choice(tr("&Validity"),
                         {tr("The service centre's own"), tr("For a period"), tr("Until a time"),
                          tr("Enhanced format")},
                         static_cast<int>(m_validity),
                         [this](int index) { m_validity = static_cast<ValidityKind>(index); }),
             [this] { return isSubmit(); });
    const std::vector<int> periods = relativePeriods();
    showWhen(
        form.choice(tr("Period"), namesOf(256, [&](int code) { return periodName(periods[code]); }),
                    static_cast<int>(std::ranges::lower_bound(periods, m_relative.minutes) - periods.begin()),
                    [this, periods](int code) { m_relative.minutes = periods[code]; }),
        is(ValidityKind::Relative));
    showWhen(addTime(form, tr("Until"), m_until), is(ValidityKind::Absolute));

    static constexpr std::array kLongest{0, RelativeValidity::kMaxMinutes, 255,
                                         EnhancedValidity::kMaxClockSeconds};
    QComboBox* unit = form.choice(
        tr("Counted in"),
        {tr("No period"), tr("Minutes"), tr("Seconds, up to 255"), tr("Seconds, sent as a clock time")},
        static_cast<int>(m_enhanced.form),
        [this](int index) { m_enhanced.form = static_cast<Period>(index); });
    QSpinBox* period = form.number(tr("Period"), m_enhanced.period, kLongest[unit->currentIndex()], {},
                                   [this](int number) { m_enhanced.period = number; });
    connect(unit, &QComboBox::currentIndexChanged, period,
            [period](int index) { period->setMaximum(kLongest[index]); });
    for (QWidget* control : std::initializer_list<QWidget*>{
             unit, period, form.check(tr("One attempt only"), m_enhanced.singleShot)})
        showWhen(control, is(ValidityKind::Enhanced));
}

void EnvelopeDialog::addCoding(QBoxLayout& column) {
    Form form = makeForm(tr("Coding"), column);
    Handling& handling = m_envelope.handling;
    const auto free = [this] { return !m_envelope.dcs; };
    showWhen(form.choice(tr("&Alphabet"),
                         {tr("Automatic"), tr("Automatic, with national tables"), tr("GSM 7-bit"),
                          tr("UCS-2"), tr("Latin-1 in 8-bit data")},
                         static_cast<int>(m_options.alphabet),
                         [this](int index) { m_options.alphabet = static_cast<AlphabetChoice>(index); }),
             free);
    form.check(tr("&Compress extended objects"), m_options.compress);
    showWhen(form.choice(tr("Message class"), namesOf(4, messageClassName, {tr("None")}),
                         orAbsent(handling.messageClass) + 1,
                         [set = settingOptional(handling.messageClass)](int index) { set(index - 1); }),
             free);
    showWhen(form.check(tr("Write the class in coding group F"), handling.classGroup),
             [this] { return !m_envelope.dcs && m_envelope.handling.messageClass; });
    showWhen(form.check(tr("&Delete after reading"), handling.autoDelete), free);
    const auto setWaiting = [this](int index) {
        m_waiting.kind = static_cast<WaitingKind>(std::max(index - 1, 0));
        m_envelope.handling.waiting = index == 0 ? std::nullopt : std::optional(m_waiting);
    };
    showWhen(
        form.choice(tr("&Waiting indicator"),
                    namesOf(4, [](int kind) { return nameOf(static_cast<WaitingKind>(kind)); }, {tr("None")}),
                    handling.waiting ? static_cast<int>(m_waiting.kind) + 1 : 0, setWaiting),
        free);
    const auto waiting = [this] { return !m_envelope.dcs && m_envelope.handling.waiting; };
    showWhen(form.check(tr("Switch the indicator on"), m_waiting.active), waiting);
    showWhen(form.check(tr("Store the text"), m_waiting.store), waiting);
    form.number(tr("Fi&xed coding scheme"), orAbsent(m_envelope.dcs), 255, tr("None"),
                settingOptional(m_envelope.dcs));
}

void EnvelopeDialog::addHeader(QBoxLayout& column) {
    Form form = makeForm(tr("Header"), column);
    form.number(tr("Concatenation re&ference"), orAbsent(m_envelope.reference), 0xFFFF,
                tr("From the content"), settingOptional(m_envelope.reference));
    form.check(tr("Always a 16-&bit reference"), m_envelope.wideReference);
    form.check(tr("Application p&orts"), m_envelope.ports.has_value(),
               [this](bool on) { m_envelope.ports = on ? std::optional(m_ports) : std::nullopt; });
    const auto ported = [this] { return m_envelope.ports.has_value(); };
    const auto port = [&](const QString& label, std::uint16_t& value) {
        showWhen(form.number(label, value, 0xFFFF, {},
                             [&value](int number) { value = static_cast<std::uint16_t>(number); }),
                 ported);
    };
    port(tr("Destination port"), m_ports.destination);
    port(tr("Source port"), m_ports.source);
    showWhen(
        form.check(tr("8-bit port numbers"), !m_ports.wide, [this](bool narrow) { m_ports.wide = !narrow; }),
        ported);
    form.line(tr("Other &elements"), textOf(m_envelope.elements), tr("Such as 01 8003, F0 AB!"),
              [this](const QString& text) { setExtraElements(text); })
        ->setToolTip(tr("Each is an identifier and its data in hex, with commas between. One that ends in "
                        "“!” is sent once, the others in every segment."));
}

QWidget* EnvelopeDialog::addTime(Form& form, const QString& label, Timestamp& time) {
    return form.line(label, QString::fromStdString(toString(time)), {},
                     [this, label, &time](const QString& text) {
                         const auto parsed = parseTimestamp(text.trimmed().toStdString());
                         time = parsed.value_or(time);
                         m_faults[label] = parsed ? QString() : translated(parsed.error().cause);
                     });
}

void EnvelopeDialog::setExtraElements(const QString& text) {
    QString& fault = m_faults[QStringLiteral("elements")];
    fault.clear();
    m_envelope.elements.clear();
    for (QString entry : text.split(u',')) {
        entry.remove(u' ');
        const bool once = entry.endsWith(u'!');
        const auto octets = fromHex(entry.chopped(once ? 1 : 0).toStdString());
        if (!octets)
            fault = tr("“%1” is not an identifier and data in pairs of hex digits.").arg(entry);
        else if (!octets->empty())
            m_envelope.elements.push_back(
                {{Iei{octets->front()}, toBytes(ByteSpan(*octets).subspan(1))}, once});
    }
}

void EnvelopeDialog::showWhen(QWidget* control, std::function<bool()> condition) {
    m_conditions.emplace_back(control, std::move(condition));
}

/// Text that does not parse blocks the dialog. What the planner objects to is only told, as anywhere else.
void EnvelopeDialog::refresh() {
    for (const auto& [control, condition] : m_conditions)
        Form::setShown(control, condition());
    QStringList faults = m_faults.values();
    faults.removeAll(QString());
    m_ok->setEnabled(faults.isEmpty());
    for (const Problem& problem : planMessage({envelope(), m_options, {}}).problems)
        faults << translated(problem.cause);
    m_fault->setText(faults.value(0));
}

}  // namespace ems::ui
