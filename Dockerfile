FROM python:3.13-slim

ENV PYTHONDONTWRITEBYTECODE=1 PYTHONUNBUFFERED=1 PORT=8000
WORKDIR /app

COPY requirements.txt ./
RUN pip install --no-cache-dir -r requirements.txt && useradd --system --uid 10001 moneyfactor

COPY moneyfactor moneyfactor
COPY templates templates
COPY static static

USER 10001
EXPOSE 8000
HEALTHCHECK --interval=30s --timeout=5s --start-period=10s \
    CMD ["python", "-c", "import http.client, os; c = http.client.HTTPConnection('127.0.0.1', int(os.environ['PORT'])); c.request('GET', '/healthz'); exit(c.getresponse().status != 200)"]

# No shell in between, so that SIGTERM reaches the server. Arguments to `docker run` are its flags.
ENTRYPOINT ["python", "-m", "moneyfactor", "--host", "0.0.0.0"]
