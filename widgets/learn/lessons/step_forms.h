#pragma once

#include "core/document/lessons/lesson.h"
#include "widgets/editors/kit/edit_history.h"
#include "widgets/editors/kit/form_builder.h"

#include <QCoreApplication>

namespace ems::ui {

/// The pages of the lesson editor that edit one step.
class LessonStepForms {
    Q_DECLARE_TR_FUNCTIONS(LessonStepForms)

public:
    struct Access {
        std::function<const LessonStep&()> step;
        std::function<void(const QString& undoText, LessonStep, UndoMerge)> change;
        /// In the window.
        std::function<std::optional<FieldAddress>()> selectedField;
    };

    /// It must outlive the pages that it makes.
    LessonStepForms(FormContext& context, Access access) : m_context(context), m_access(std::move(access)) {}

    QWidget* makeTextPage();
    QWidget* makeViewPage();
    QWidget* makeExercisePage();

private:
    /// `part` gives a pointer to the value within a step, or null if the step has no such part.
    template <typename Part>
    auto bind(const QString& undoText, Part part);
    template <typename Task, typename Value>
    ValueBinding<Value> bindTask(Value Task::* member);
    template <typename Task>
    std::function<bool()> isTask() const;

    QWidget* makeTextField(const ValueBinding<QString>& binding, int lines);
    QWidget* makeOptionalNumber(const ValueBinding<std::optional<int>>& binding, int least, int most);
    QWidget* makeFieldPicker(const ValueBinding<std::optional<FieldAddress>>& binding);
    void setTaskKind(int kind) const;
    void addNumberRows(FormBuilder& form);
    void addChoiceRows(FormBuilder& form);
    void addFieldRows(FormBuilder& form);
    void addGoalRows(FormBuilder& form);

    FormContext& m_context;
    Access m_access;
};

}  // namespace ems::ui
