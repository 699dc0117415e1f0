using ScoringService.Core.Resolution;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Pastes;

/// <summary>Decides which of the form's columns each pasted column fills, or leaves that as a question.</summary>
public static class ColumnTargets
{
    /// <summary>The heading of one of the form's columns.</summary>
    public static Message LabelOf(string column) =>
        Wording.ParseName<StatementPart>(column) switch
        {
            StatementPart.Start => new Message("assessment.start"),
            StatementPart.End => new Message("assessment.end"),
            StatementPart.Income => new Message("assessment.thisPeriod"),
            StatementPart.PreviousIncome => new Message("assessment.yearBefore"),
            _ => new Message("paste.unused"),
        };

    internal static List<PasteChoice> Of(
        SourceTable table,
        string name,
        StatedPeriod? period,
        RowLayout layout,
        PasteRequest request
    )
    {
        (string, Message)[] options =
        [
            .. table.Half.Columns.Append(PastedColumn.Unused).Select(column => (column, LabelOf(column))),
        ];
        var focused = layout.IsInOrder ? FocusedColumn(table, request) : null;
        var choices = table.Columns.ConvertAll(column =>
        {
            var target = column.IsAside ? PastedColumn.Unused : focused;
            if (column.Part is not null)
                target = column.PartIn(period)?.CamelCase() ?? PastedColumn.Unused;
            return new PasteChoice($"{name}.{Cells.Letters(column.Column.Column)}", options, target).Answered(request);
        });

        // Of two columns for one place, only the user's own choice stands.
        bool IsAnswered(PasteChoice choice) => choice.AnswerIn(request) is not null;
        bool HasRival(PasteChoice choice) =>
            choice.Chosen != PastedColumn.Unused
            && choices.Exists(other =>
                other.Name != choice.Name && other.Chosen == choice.Chosen && (IsAnswered(other) || !IsAnswered(choice))
            );
        var settled = choices.ConvertAll(choice => HasRival(choice) ? choice with { Chosen = null } : choice);
        var isFull = table.Half.Columns.All(column => settled.Exists(choice => choice.Chosen == column));
        return isFull
            ? settled.ConvertAll(choice => choice with { Chosen = choice.Chosen ?? PastedColumn.Unused })
            : settled;
    }

    /// <summary>One bare column goes where the user has put it. Two may have been copied in either order.</summary>
    private static string? FocusedColumn(SourceTable table, PasteRequest request)
    {
        var isBare = table.Columns is [{ Column: { Column: 0, Heading: { PlacesAmounts: false, Rest: "" } } }];
        return isBare ? table.Half.Columns.FirstOrDefault(column => column == request.FocusedCell.Split('.')[0]) : null;
    }
}
