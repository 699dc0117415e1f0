using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>The amounts by which a wrong unit or year is noticed.</summary>
internal static class StatementDigest
{
    public static Message Of(Statement statement)
    {
        var figures = new Figures(statement);
        Message? Say(Item item, Section? section) =>
            section is null or { Entries.IsEmpty: true } || double.IsNaN(figures[item])
                ? null
                : new Message("preview.figure", ("item", item.Label()), ("amount", figures[item]));
        return Message.Join(Say(Item.TotalAssets, statement.End), Say(Item.Revenue, statement.Income));
    }
}
