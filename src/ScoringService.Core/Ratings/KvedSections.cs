using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>Short names for the sections of KVED-2010.</summary>
internal static class KvedSections
{
    private static readonly Message[] FromAToU =
    [
        new("section.agriculture"),
        new("section.mining"),
        new("section.manufacturing"),
        new("section.energy"),
        new("section.water"),
        new("section.construction"),
        new("section.trade"),
        new("section.transport"),
        new("section.hospitality"),
        new("section.information"),
        new("section.finance"),
        new("section.property"),
        new("section.professional"),
        new("section.support"),
        new("section.government"),
        new("section.education"),
        new("section.health"),
        new("section.arts"),
        new("section.services"),
        new("section.households"),
        new("section.foreign"),
    ];

    public static Message NameOf(string letter) => FromAToU[letter[0] - 'A'];
}
