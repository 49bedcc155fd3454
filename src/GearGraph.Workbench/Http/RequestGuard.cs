using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace GearGraph.Workbench.Http;

/// <summary>Lets in only the workbench's own page. Other sites and other users of the machine can reach loopback too.</summary>
internal sealed class RequestGuard
{
    /// <summary>Monaco writes styles of its own, and its worker starts from a blob.</summary>
    private const string ContentPolicy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; "
        + "img-src 'self' data:; font-src data:; worker-src blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public string Token { get; } = RandomNumberGenerator.GetHexString(40, lowercase: true);

    public Task Check(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = ContentPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (WhyRefused(context.Request, context.Connection.LocalPort) is not { } why)
        {
            return next(context);
        }

        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync($"{why}; open the whole address that 'geargraph serve' printed.\n", context.RequestAborted);
    }

    private string? WhyRefused(HttpRequest request, int port)
    {
        // A site whose name has been pointed at loopback still sends that name.
        if (request.Host.Host is not ("127.0.0.1" or "localhost") || (request.Host.Port ?? 80) != port)
        {
            return "This is not the workbench's host";
        }

        if (request.Headers.Origin is { Count: > 0 } origin && origin != $"http://{request.Host}")
        {
            return "This request comes from another site";
        }

        return PageFiles.IsStatic(request.Path) || HasToken(request) ? null : "The token is missing, or is that of an earlier run";
    }

    /// <summary>Not a cookie, which the browser would send to every other port of this machine as well.</summary>
    private bool HasToken(HttpRequest request)
    {
        string given = request.Path == "/" ? request.Query["token"].ToString() : request.Headers["X-GearGraph-Token"].ToString();
        return CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(Token));
    }
}
