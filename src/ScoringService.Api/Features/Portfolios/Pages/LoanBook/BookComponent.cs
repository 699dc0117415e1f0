using Microsoft.AspNetCore.Components;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

/// <summary>A section about a book on a date.</summary>
public abstract class BookComponent : PortfolioComponent
{
    private const decimal MaxInThousands = 100_000;

    [Parameter, EditorRequired]
    public LoanBookView View { get; set; } = null!;

    private protected BookRisk Risk => View.Book.Risk;

    /// <summary>Of <see cref="Amount"/>.</summary>
    private protected string Unit => Language.Say(IsInMillions ? "board.inMillions" : "board.inThousands");

    private bool IsInMillions => Risk.Total.Exposure > MaxInThousands;

    /// <summary>Null in the report.</summary>
    private protected string? LinkTo(string path, params (string Name, object? Value)[] query) =>
        View.Frame is null ? null : Context.PathBase + View.PathTo(path, query);

    private protected string? LinkToList(string by, string key, string path = PortfolioPaths.Borrowers) =>
        LinkTo(path, ("by", by), ("key", key));

    private protected string? LinkToFirm(string edrpou) =>
        View.Frame is null
            ? null
            : Context.Link(
                $"/borrowers/{edrpou}" + (View.NeverFiled.Contains(Edrpou.Parse(edrpou)) ? "/overrides" : "")
            );

    /// <summary>In the one unit that suits the book.</summary>
    private protected string Amount(decimal thousands) =>
        thousands switch
        {
            < 0 => "−" + Amount(-thousands),
            _ => IsInMillions ? Millions((double)thousands) : Thousands((double)thousands),
        };

    private protected string Signed(decimal thousands) => (thousands > 0 ? "+" : "") + Amount(thousands);

    private protected string Percent(decimal part, decimal whole) =>
        whole == 0 ? Dash : Percent((double)(part / whole));

    private protected double ShareOf(RiskTotal part) =>
        View.HasAmounts
            ? (double)LargeExposure.ShareOf(part.Exposure, Risk.Total.Exposure)
            : part.Borrowers / Math.Max(1.0, Risk.Total.Borrowers);
}
