using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Statements;
using ScoringService.Modeling;

namespace ScoringService.Api.Features.Models.Pages;

internal static class HorizonForm
{
    /// <summary>Null after a mistake.</summary>
    public static Horizon? ReadHorizon(this TypedForm form)
    {
        form.Require("year");
        var year = form.WholeNumber("year", Statement.FirstYear, Statement.LastYear);
        var failure = form["event"] is "" ? FailureEvent.Bankruptcy : Wording.ParseName<FailureEvent>(form["event"]);
        if (failure is null)
            form.Fail("event", new Message("field.required"));
        if (failure == FailureEvent.Distress)
            return year is null ? null : Horizon.OfDistress(year.Value);

        form.Require("horizonMonths");
        var months = form.WholeNumber("horizonMonths", 1, HorizonValidator.MaxMonths);
        if (year is null || months is null)
            return null;
        return failure == FailureEvent.Default
            ? Horizon.OfDefault(year.Value, months.Value)
            : new Horizon(year.Value, months.Value);
    }

    /// <summary>Null for every industry.</summary>
    public static string? ReadKved(this TypedForm form)
    {
        var list = form["kved"] is "" ? null : form["kved"];
        if (list is not null && HorizonRequests.FaultInKved(list) is { } fault)
            form.Fail("kved", fault);
        return list;
    }

    /// <summary>Null for all the stored firms.</summary>
    public static string? ReadBook(this TypedForm form, Evidence evidence)
    {
        var id = form["book"] is "" ? null : form["book"];
        if (id is not null && !evidence.Books.Any(book => book.Id == id))
            form.Fail("book", new Message("book.unknown", ("id", id)));
        return id;
    }
}
