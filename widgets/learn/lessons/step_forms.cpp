#include "widgets/learn/lessons/step_forms.h"

#include "core/base/bytes/limits.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/text_field.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/learn/lessons/exercise_box.h"

#include <QFormLayout>

namespace ems::ui {

namespace {

/// For a list whose first entry means none.
template <typename Enum>
ValueBinding<int> asListIndex(const ValueBinding<std::optional<Enum>>& binding) {
    return {[get = binding.get] {
                return get().transform([](Enum value) { return static_cast<int>(value) + 1; }).value_or(0);
            },
            [set = binding.set](int index) {
                set(index == 0 ? std::nullopt : std::optional(static_cast<Enum>(index - 1)));
            }};
}

/// The pane is narrow, so a long label stands above its control, and a list does not widen the form.
QWidget* scrollingStepForm(QWidget* page) {
    auto* rows = static_cast<QFormLayout*>(page->layout());
    rows->setRowWrapPolicy(QFormLayout::WrapLongRows);
    rows->setContentsMargins(6, 6, 6, 6);
    for (QComboBox* box : page->findChildren<QComboBox*>()) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(10);
        box->setFocusPolicy(Qt::StrongFocus);
    }
    QScrollArea* area = formScrollArea();
    area->setWidget(page);
    return area;
}

QStringList linesOfChoices(const QString& text) {
    QStringList lines;
    for (const QString& line : text.split(u'\n'))
        if (!line.trimmed().isEmpty())
            lines << line.trimmed();
    return lines;
}

}  // namespace

template <typename Part>
auto LessonStepForms::bind(const QString& undoText, Part part) {
    using Value = std::remove_pointer_t<std::invoke_result_t<Part, LessonStep&>>;
    return ValueBinding<Value>{[this, part] {
                                   LessonStep step = m_access.step();
                                   const Value* value = part(step);
                                   return value ? *value : Value{};
                               },
                               [this, part, undoText](Value given) {
                                   LessonStep step = m_access.step();
                                   if (Value* value = part(step))
                                       *value = std::move(given);
                                   m_access.change(undoText, std::move(step), UndoMerge::Continuous);
                               }};
}

template <typename Task, typename Value>
ValueBinding<Value> LessonStepForms::bindTask(Value Task::* member) {
    return bind(tr("Change Answer"), [member](LessonStep& step) -> Value* {
        Task* task = step.exercise ? std::get_if<Task>(&step.exercise->task) : nullptr;
        return task ? &(task->*member) : nullptr;
    });
}

template <typename Task>
std::function<bool()> LessonStepForms::isTask() const {
    return [this] {
        const std::optional<Exercise>& exercise = m_access.step().exercise;
        return exercise && std::holds_alternative<Task>(exercise->task);
    };
}

/// With 0 lines it takes all the room that there is.
QWidget* LessonStepForms::makeTextField(const ValueBinding<QString>& binding, int lines) {
    auto* field = new TextField;
    field->setTabChangesFocus(true);
    if (lines > 0) {
        field->setFixedHeight(lines * field->fontMetrics().lineSpacing() + 12);
        field->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }
    QObject::connect(field, &TextField::textEdited, field, binding.set);
    m_context.onRefresh(field, [field, get = binding.get] { field->setText(get()); });
    return field;
}

QWidget* LessonStepForms::makeOptionalNumber(const ValueBinding<std::optional<int>>& binding, int least,
                                             int most) {
    auto* box = new QSpinBox;
    box->setRange(least - 1, most);
    box->setSpecialValueText(tr("Any"));
    return m_context.bindNumber(box, {[get = binding.get, least] { return get().value_or(least - 1); },
                                      [set = binding.set, least](int value) {
                                          set(value < least ? std::nullopt : std::optional(value));
                                      }});
}

QWidget* LessonStepForms::makeFieldPicker(const ValueBinding<std::optional<FieldAddress>>& binding) {
    auto* path = new QLineEdit;
    path->setReadOnly(true);
    path->setFocusPolicy(Qt::NoFocus);
    path->setAccessibleName(tr("Field"));
    path->setPlaceholderText(tr("None"));
    QPushButton* take = lessonButton(tr("Use Selected"));
    take->setToolTip(tr("Take the field that is selected in the window"));
    QToolButton* clear = toolButton("close", tr("No field"));
    QObject::connect(take, &QPushButton::clicked, take, [this, set = binding.set] {
        if (const auto selected = m_access.selectedField())
            set(selected);
    });
    QObject::connect(clear, &QToolButton::clicked, clear, [set = binding.set] { set(std::nullopt); });
    m_context.onRefresh(path, [path, get = binding.get] {
        const FieldAddress address = get().value_or(FieldAddress{});
        path->setText(address.path.empty() && address.within.bits > 0
                          ? tr("From bit %1").arg(address.within.bit)
                          : QString::fromStdString(address.path));
    });
    auto* row = new QWidget;
    addRowTo(row, {path, take, clear});
    row->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    return row;
}

QWidget* LessonStepForms::makeTextPage() {
    auto* field = static_cast<TextField*>(
        makeTextField(bind(tr("Type Text"), [](LessonStep& step) { return &step.text; }), 0));
    field->setObjectName("stepText");
    field->setAccessibleName(tr("Text of the step"));
    field->setPlaceholderText(tr("What the learner reads. An empty line starts a paragraph. Markdown works: "
                                 "**bold**, *italic*, `code`, lists and tables."));
    return field;
}

QWidget* LessonStepForms::makeViewPage() {
    auto* page = new QWidget;
    FormBuilder form(page, m_context);
    const QString undoText = tr("Change View");
    const auto titleOfView = [](int view) { return titleOf(static_cast<ViewName>(view)); };
    const ValueBinding<std::optional<ViewName>> view{[this] { return m_access.step().panes.view; },
                                                     [this, undoText](std::optional<ViewName> chosen) {
                                                         LessonStep step = m_access.step();
                                                         if (std::exchange(step.panes.view, chosen) != chosen)
                                                             step.panes.viewStep.reset();
                                                         m_access.change(undoText, std::move(step),
                                                                         UndoMerge::Separate);
                                                     }};
    form.addComboBox(tr("View:"), namesOf(static_cast<int>(kViewWords.size()), titleOfView, {tr("None")}),
                     asListIndex(view));
    for (const auto& [text, member] : {std::pair(tr("Show the message’s editor"), &StepPanes::editor),
                                       std::pair(tr("Show the segments"), &StepPanes::segments),
                                       std::pair(tr("Show the octets"), &StepPanes::octets)})
        form.addCheckBox(text,
                         bind(undoText, [flag = member](LessonStep& step) { return &(step.panes.*flag); }));
    const auto button = bind(undoText, [](LessonStep& step) { return &step.button; });
    form.addComboBox(tr("Button:"), {tr("None"), tr("Play the sound"), tr("Show the journey")},
                     {[button] { return static_cast<int>(button.get()); },
                      [button](int index) { button.set(static_cast<StepButton>(index)); }});
    form.addRow({}, plainLabel(tr("The learner also sees the handset. While you write, the message’s editor "
                                  "is always shown.")));
    return scrollingStepForm(page);
}

QWidget* LessonStepForms::makeExercisePage() {
    auto* page = new QWidget;
    FormBuilder form(page, m_context);
    const auto kind = [this] {
        const std::optional<Exercise>& exercise = m_access.step().exercise;
        return exercise ? static_cast<int>(exercise->task.index()) + 1 : 0;
    };
    form.addComboBox(tr("Kind:"),
                     {tr("No exercise"), tr("Something to try, not checked"), tr("A number"), tr("A choice"),
                      tr("A field to find"), tr("A goal to reach")},
                     {kind, [this](int index) { setTaskKind(index); }});
    const auto addText = [&](const QString& label, const QString& undoText, QString Exercise::* member) {
        const auto part = [member](LessonStep& step) {
            return step.exercise ? &(*step.exercise.*member) : nullptr;
        };
        form.showRowsWhen([kind] { return kind() > 0; });
        form.addRow(label, makeTextField(bind(undoText, part), 3));
    };
    addText(tr("Question:"), tr("Type Question"), &Exercise::question);
    addNumberRows(form);
    addChoiceRows(form);
    addFieldRows(form);
    addGoalRows(form);
    addText(tr("Hint:"), tr("Type Hint"), &Exercise::hint);
    addText(tr("Feedback:"), tr("Type Feedback"), &Exercise::feedback);
    return scrollingStepForm(page);
}

/// 0 is no exercise, and the others count through ExerciseTask.
void LessonStepForms::setTaskKind(int kind) const {
    const std::array<ExerciseTask, 5> tasks{OpenTask{}, NumberTask{}, ChoiceTask{}, FieldTask{},
                                            GoalTask{.maxSegments = 1}};
    LessonStep step = m_access.step();
    Exercise exercise = step.exercise.value_or(Exercise{});
    if (kind > 0 && exercise.task.index() != tasks[kind - 1].index())
        exercise.task = tasks[kind - 1];
    // A goal needs somewhere to change the message.
    if (std::holds_alternative<GoalTask>(exercise.task) && kind > 0 && !step.panes.octets)
        step.panes.editor = true;
    step.exercise = kind > 0 ? std::optional(std::move(exercise)) : std::nullopt;
    m_access.change(tr("Change Exercise"), std::move(step), UndoMerge::Separate);
}

void LessonStepForms::addNumberRows(FormBuilder& form) {
    form.showRowsWhen(isTask<NumberTask>());
    auto* answer = new QSpinBox;
    answer->setRange(-lesson_limits::kNumber, lesson_limits::kNumber);
    form.addRow(tr("Answer:"), m_context.bindNumber(answer, bindTask(&NumberTask::answer)));
    form.addComboBox(tr("It counts:"),
                     {tr("Something else"), tr("The segments"), tr("The characters"), tr("The selected bits"),
                      tr("The selected octets"), tr("The selected field’s value")},
                     asListIndex(bindTask(&NumberTask::quantity)))
        ->setToolTip(tr("You are told if the message does not give this answer."));
}

void LessonStepForms::addChoiceRows(FormBuilder& form) {
    form.showRowsWhen(isTask<ChoiceTask>());
    const auto choices = bindTask(&ChoiceTask::choices);
    // What is being typed keeps its spaces and its empty lines.
    const auto typed = std::make_shared<QString>();
    const ValueBinding<QString> lines{[choices, typed] {
                                          return linesOfChoices(*typed) == choices.get()
                                                     ? *typed
                                                     : choices.get().join(u'\n');
                                      },
                                      [choices, typed](const QString& text) {
                                          *typed = text;
                                          choices.set(linesOfChoices(text));
                                      }};
    auto* field = static_cast<TextField*>(form.addRow(tr("Choices:"), makeTextField(lines, 3)));
    field->setPlaceholderText(tr("One on each line"));
    auto* answer = new QComboBox;
    m_context.onRefresh(answer, [answer, choices] {
        answer->clear();
        answer->addItems(choices.get());
    });
    form.addRow(tr("Answer:"), m_context.bindIndex(answer, bindTask(&ChoiceTask::answer)));
}

void LessonStepForms::addFieldRows(FormBuilder& form) {
    form.showRowsWhen(isTask<FieldTask>());
    const auto setAnswer = [this](const std::optional<FieldAddress>& address) {
        LessonStep step = m_access.step();
        if (step.exercise)
            step.exercise->task = FieldTask{address.value_or(FieldAddress{})};
        // The step would give its answer away.
        if (address && step.selection == StepSelection(*address))
            step.selection = {};
        m_access.change(tr("Change Answer"), std::move(step), UndoMerge::Separate);
    };
    form.addRow(tr("Answer:"), makeFieldPicker({bindTask(&FieldTask::answer).get, setAnswer}));
}

void LessonStepForms::addGoalRows(FormBuilder& form) {
    const auto isGoal = isTask<GoalTask>();
    form.showRowsWhen(isGoal);
    form.addRow(tr("Most segments:"),
                makeOptionalNumber(bindTask(&GoalTask::maxSegments), 1, limits::kSegments));
    const auto nameOfAlphabet = [](int alphabet) { return nameOf(static_cast<Alphabet>(alphabet))(); };
    form.addComboBox(tr("Alphabet:"), namesOf(3, nameOfAlphabet, {tr("Any")}),
                     asListIndex(bindTask(&GoalTask::alphabet)));
    form.addRow(tr("Text contains:"), m_context.bindText(new QLineEdit, bindTask(&GoalTask::contains)));
    form.addCheckBox(tr("No error and no warning"), bindTask(&GoalTask::valid));
    const auto field = bindTask(&GoalTask::field);
    form.addRow(tr("Has the field:"), makeFieldPicker(field));
    form.showRowsWhen([field] { return field.get().has_value(); });
    form.addRow(tr("At least:"), makeOptionalNumber(bindTask(&GoalTask::least), 0, lesson_limits::kNumber));
    form.addRow(tr("At most:"), makeOptionalNumber(bindTask(&GoalTask::most), 0, lesson_limits::kNumber));
}

}  // namespace ems::ui
