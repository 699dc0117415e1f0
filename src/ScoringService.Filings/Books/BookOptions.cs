using System.Collections.ObjectModel;
using ScoringService.Core.Policies;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>What a caller can say of a book that does not say it itself.</summary>
/// <param name="Unit">The unit of its amounts.</param>
/// <param name="DecimalMark">For a table whose amounts do not settle it.</param>
/// <param name="SumRepeats">Whether rows that nothing tells apart are loans to add up, and not a mistake.</param>
public sealed record BookOptions(Unit? Unit, DecimalMark? DecimalMark, bool SumRepeats)
{
    public const string Exposure = "exposure";
    public const string Currency = "currency";
    public const string UnitColumn = "unit";

    /// <summary>The fields whose columns can be named.</summary>
    public static IReadOnlyList<string> Fields { get; } =
    [FirmCodes.Field, Exposure, Currency, UnitColumn, .. LoanFields.All];

    public ListOptions List { get; init; } = new();

    /// <summary>Whether <see cref="Unit"/> holds even where the file states another.</summary>
    public bool OverridesUnit { get; init; }

    /// <summary>The hryvnias for a unit of each currency, by its ISO letters.</summary>
    public IReadOnlyDictionary<string, decimal> Rates { get; init; } = ReadOnlyDictionary<string, decimal>.Empty;

    /// <summary>Whether amounts in other currencies are given as hryvnia equivalents, where no heading says so.</summary>
    public bool? AreEquivalents { get; init; }

    /// <summary>The policy's kinds of collateral.</summary>
    public IReadOnlyCollection<string> Kinds { get; init; } = [.. Policy.Shipped.Collateral.Keys];

    /// <summary>
    /// For a request that may come from a program older than loans' details. A table that was accepted while those
    /// columns went unread is still accepted, and a faulty detail is left out with a warning.
    /// </summary>
    public bool ForgivesDetails { get; init; }
}

/// <summary>What a list may say of a loan beside its borrower's code, its exposure and its currency.</summary>
public static class LoanFields
{
    public const string Name = "name";
    public const string Loan = "loan";
    public const string Undrawn = "undrawn";
    public const string DaysPastDue = "daysPastDue";
    public const string Restructured = "restructured";
    public const string Group = "group";
    public const string RegulatoryClass = "regulatoryClass";
    public const string CollateralId = "collateralId";
    public const string CollateralKind = "collateralKind";
    public const string CollateralValue = "collateralValue";
    public const string CollateralCurrency = "collateralCurrency";

    public static IReadOnlyList<string> All { get; } =
    [
        Name,
        Loan,
        Undrawn,
        DaysPastDue,
        Restructured,
        Group,
        RegulatoryClass,
        CollateralId,
        CollateralKind,
        CollateralValue,
        CollateralCurrency,
    ];
}
