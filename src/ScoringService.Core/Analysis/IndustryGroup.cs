using System.Text.Json.Serialization;
using ScoringService.Core.Ratings;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>The active firms that a firm's ratios are compared with.</summary>
public sealed record IndustryGroup
{
    /// <summary>Where their figures come from.</summary>
    public required IndustrySource Source { get; init; }

    /// <summary>The year of their filings, which for shipped quantiles may not be the firm's.</summary>
    public required int Year { get; init; }

    /// <summary>For shipped quantiles: the KVED section's letter. Absent when they are of all industries.</summary>
    public string? Section { get; init; }

    /// <summary>For stored peers: the KVED's first two digits.</summary>
    public string? Division { get; init; }

    /// <summary>Their size. Absent when they are of all sizes.</summary>
    public FirmSize? Size { get; init; }

    /// <summary>How many they are. Of stored peers, a sample of 2,000 at most is read.</summary>
    public int Firms { get; init; }

    /// <summary>The group in words.</summary>
    public string? Text { get; init; }

    internal IndustryGroup In(Language language)
    {
        var key = this switch
        {
            { Division: not null } => "analysis.storedPeers",
            { Section: not null } => "analysis.shippedSection",
            _ => "analysis.shippedCountry",
        };
        var size = Size is { } band ? Message.For(band) : new Message("analysis.anySize");
        var name = Section is null ? null : KvedSections.NameOf(Section);
        var text = language.Say(
            key,
            ("count", Firms),
            ("code", Division ?? Section),
            ("name", name),
            ("size", size),
            ("year", Year)
        );
        return this with { Text = text };
    }
}

/// <summary>Quantiles of real filings that come with the product, or the firms stored in this service.</summary>
[JsonConverter(typeof(CamelCaseConverter<IndustrySource>))]
public enum IndustrySource
{
    Shipped,
    Stored,
}

/// <summary>Assets in millions of hryvnias, at 2022 prices.</summary>
[JsonConverter(typeof(CamelCaseConverter<FirmSize>))]
public enum FirmSize
{
    Under1m,
    From1To10m,
    From10m,
}
