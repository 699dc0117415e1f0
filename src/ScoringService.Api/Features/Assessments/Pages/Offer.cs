using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Drafts;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>A statement or a lone form from a file, which may be put on the form.</summary>
internal sealed record Offer(Statement Statement, FormReading Reading)
{
    public FilingIdentity Identity => FilingIdentity.Of(Statement, Reading.NameKey);

    public IEnumerable<FormHalf> Halves => FormHalf.Both.Where(Reading.Has);

    public static Offer Of(FilingRecord record, IEnumerable<Message> doubts) =>
        new(record.Statement!, FormReading.Of(record).With(doubts));

    /// <summary>Null for a blank, and for text that has been spoilt.</summary>
    public static Offer? Unpack(string text, ModelCatalog catalog)
    {
        if (HiddenField.Read<Texts>(text) is not { } texts)
            return null;
        var statement = StatementFields.Read(
            name => texts.Fields.GetValueOrDefault(name) ?? "",
            catalog.RatingKeys,
            out _
        );
        return statement is null ? null : new Offer(statement, texts.Reading);
    }

    public string Pack() => HiddenField.Write(new Texts(StatementFields.Write(Statement, Language.En), Reading));

    /// <summary>Why it cannot join what the draft holds. Null when it can.</summary>
    public Message? Against(Draft draft)
    {
        if (Identity.Against(draft.Identity) is { } difference)
            return difference;
        var partner = Halves.ToList() is [var lone] ? draft.ReadingOf(lone.Other) : null;
        return partner is not null && Reading.LeavesUnitInDoubtWith(partner)
            ? new Message("assessment.oneUnit", ("place", partner.Source))
            : null;
    }

    /// <summary>The firm and the period, in words.</summary>
    public Message Describe()
    {
        string?[] firm = [Statement.Edrpou?.ToString(), Statement.Name];
        List<object> parts = [.. firm.OfType<string>(), Period.Of(Statement).Label];
        return new Message("assessment.facts", ("facts", parts));
    }

    private sealed record Texts(Dictionary<string, string> Fields, FormReading Reading);
}
