using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Layouts;

/// <summary>A row that holds one line of a form.</summary>
/// <param name="Row">The row.</param>
/// <param name="KeyColumn">Where its code is, or its label if it has no code.</param>
/// <param name="Key">Null for a line of the cash flow or equity statements, which share these workbooks.</param>
internal sealed record LineRow(Row Row, int KeyColumn, SectionKey? Key)
{
    public bool IsByLabel { get; init; }

    /// <summary>Set when its label fits several lines.</summary>
    public Message? Fault { get; init; }
}
