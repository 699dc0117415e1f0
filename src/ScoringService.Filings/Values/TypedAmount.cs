using ScoringService.Core.Text;

namespace ScoringService.Filings.Values;

/// <summary>An amount typed by a person, with no file around it to show which mark is the decimal one.</summary>
public static class TypedAmount
{
    /// <summary>Null when it is read or blank. Text such as 1,500 could mean two things, and is a fault.</summary>
    public static Message? Read(string text, out decimal? amount)
    {
        var parsed = AmountText.Parse(text, mark: null);
        amount = parsed.Error is null ? parsed.Value : null;
        return parsed.Ambiguous ? new Message("amount.typedAmbiguous", ("text", text)) : parsed.Error;
    }
}
