using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Core.Books;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Books;

/// <summary>The hryvnias for a unit of each currency, as they are given with a book.</summary>
public static partial class ExchangeRates
{
    private const decimal MaxRate = 1_000_000;

    /// <summary>Reads USD:41.5,EUR:48.2, or USD 41,5; EUR 48,2 as people type it. Returns what is wrong with it.</summary>
    public static Message? Read(string? text, out IReadOnlyDictionary<string, decimal> rates)
    {
        Dictionary<string, decimal> found = [];
        rates = found;
        if (Rate().Replace(text ?? "", "").Trim() != "")
            return new Message("book.badRates", ("text", text));
        foreach (Match match in Rate().Matches(text ?? ""))
        {
            var currency = match.Groups["currency"].Value.ToUpperInvariant();
            var rate = decimal.Parse(match.Groups["rate"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
            if (rate is 0 or > MaxRate || (currency == BookLoan.Hryvnia && rate != 1))
                return new Message("book.impossibleRate", ("currency", currency));
            if (currency != BookLoan.Hryvnia && !found.TryAdd(currency, rate))
                return new Message("book.repeatedRate", ("currency", currency));
        }

        return null;
    }

    /// <summary>Returns the fault when the currency has no rate.</summary>
    internal static Message? Convert(
        this IReadOnlyDictionary<string, decimal> rates,
        string currency,
        ref decimal amount
    )
    {
        if (amount == 0 || currency == BookLoan.Hryvnia)
            return null;
        if (!rates.TryGetValue(currency, out var rate))
            return new Message("book.noRate", ("currency", currency));
        amount *= rate;
        return null;
    }

    /// <summary>The usual slips are a rate for 100 units, and one that is upside down.</summary>
    internal static IEnumerable<Message> Doubts(IReadOnlyDictionary<string, decimal> rates) =>
        from rate in rates
        where rate is { Key: "USD" or "EUR" or "GBP" or "CHF", Value: < 5 or > 400 }
        select new Message("book.oddRate", ("currency", rate.Key), ("rate", rate.Value)) { Code = "rateInDoubt" };

    [GeneratedRegex(@"\G\s*(?<currency>[A-Za-z]{3})\s*[:=]?\s*(?<rate>[0-9]{1,9}([.,][0-9]{1,9})?)(\s*[,;]|\s|$)")]
    private static partial Regex Rate();
}
