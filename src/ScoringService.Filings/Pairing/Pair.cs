using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Pairing;

/// <summary>What becomes of a balance and an income statement that were read apart.</summary>
internal static class Pair
{
    public static FilingRecord Join(FilingRecord balance, FilingRecord income)
    {
        if (income.Statement is null)
        {
            var place = income.Position.ToMessage();
            return Fail(balance, new Message("pair.incomeUnread", ("place", place), ("cause", income.Error)));
        }

        if (LeaveUnitInDoubt(balance.Half!.Unit, income.Half!.Unit))
            return Fail(balance, new Message("pair.oneUnit", ("place", income.Position.ToMessage())));

        return Merge(balance, income);
    }

    /// <summary>For two forms that were both read, and that belong together.</summary>
    public static FilingRecord Merge(FilingRecord balance, FilingRecord income)
    {
        var own = balance.Statement!;
        var other = income.Statement!;
        IReadOnlyList<Message> doubts =
            own.Edrpou == other.Edrpou
                ? []
                : [new Message("reading.pairedWithoutCode", ("place", income.Position.ToMessage()))];
        return balance with
        {
            Statement = own with
            {
                Edrpou = own.Edrpou ?? other.Edrpou,
                Name = own.Name ?? other.Name,
                Kved = own.Kved ?? other.Kved,
                Form = other.Form ?? own.Form,
                Months = Math.Max(own.Months, other.Months),
                Income = other.Income,
                PreviousIncome = other.PreviousIncome,
                InflationPercent = own.InflationPercent ?? other.InflationPercent,
                Ratings = own.Ratings ?? other.Ratings,
            },
            Sources = [.. balance.Sources, .. income.Sources],
            FiledOn = new[] { balance.FiledOn, income.FiledOn }.Max(),
            Notes = [.. balance.Notes.Union(income.Notes), .. doubts],
            ConvertedFrom = balance.ConvertedFrom ?? income.ConvertedFrom,
            Half = null,
        };
    }

    /// <summary>A form that states no unit is in thousands, but hardly so beside one that is not.</summary>
    public static bool LeaveUnitInDoubt(Unit? one, Unit? other) =>
        (one, other) is (null, not (null or Unit.Thousands)) or (not (null or Unit.Thousands), null);

    public static FilingRecord Unpaired(FilingRecord form)
    {
        var statement = form.Statement!;
        var isIncome = form.Half!.IsIncome;
        var code = isIncome ? ErrorCode.MissingBalance : ErrorCode.MissingIncome;
        if (statement.Edrpou is null)
        {
            return form.Fail(
                code,
                new Message(
                    isIncome ? "pair.noBalance" : "pair.noIncome",
                    ("months", statement.Months),
                    ("year", statement.Year)
                )
            );
        }

        var fault = new Message(
            isIncome ? "xml.noBalanceForm" : "xml.noIncomeForm",
            ("edrpou", statement.Edrpou),
            ("months", statement.Months),
            ("year", statement.Year)
        );
        return form.Fail(code, fault);
    }

    /// <summary>For a form whose other half may be in the upload, but cannot be joined to it.</summary>
    public static FilingRecord Fail(FilingRecord form, Message fault) => form.Fail(ErrorCode.UnpairedForm, fault);

    /// <summary>Null when the form does not name its firm.</summary>
    public static string? NameKeyOf(FilingRecord form) =>
        form.Half?.NameKey ?? (form.Statement?.Name is { } name ? FirmText.KeyOf(name) : null);
}
