namespace ScoringService.Api.Features.Books.Pages;

internal static class BookPaths
{
    public const string List = "/books";
    public const string Dates = "/books/dates";
    public const string Delete = "/books/delete";
}
