C     The Helmholtz equation on a rectangle, by PWSCRT:
C
C       Uxx + Uyy + LAMBDA*U = F,    0 < X < 2,   -1 < Y < 3
C
C     U is given on the left side and dU/dX on the right, and Y is
C     periodic. F is made so that U = X**2*COS(PI*(Y+1)/2), which lets
C     us measure the error. Each line of the deck is one grid. Halve
C     both spacings, and the error falls to a quarter.
C
C     Swarztrauber and Sweet (1975) give 5.35989E-04 for M = 100,
C     N = 80 and LAMBDA = -4.
      PROGRAM RECT
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (MMAX=400, NMAX=320, PI=3.141592653589793D0)
      DIMENSION U(0:MMAX,0:NMAX), WAVE(0:NMAX), SLOPE(0:NMAX)
      DIMENSION UNUSED(1), W(6*(NMAX+1)+8*(MMAX+1))
C
      READ *, ELMBDA
      PRINT '(A)', '    M    N  IERROR  LARGEST ERROR'
   10 READ (*,*,END=60) M, N
      IF (MIN(M,N).LT.4 .OR. M.GT.MMAX .OR. N.GT.NMAX) THEN
        PRINT 900, MMAX, NMAX
        STOP 1
      END IF
C
C     One array takes both the known values of U and, elsewhere, F.
      DO 30 J = 0, N
        WAVE(J) = COS(2*PI*J/N)
        SLOPE(J) = 4*WAVE(J)
        U(0,J) = 0
        DO 20 I = 1, M
          X = 2D0*I/M
          U(I,J) = (2 + (ELMBDA - PI**2/4)*X**2)*WAVE(J)
   20   CONTINUE
   30 CONTINUE
C
C     Code 2 in X: a value, then a derivative. Code 0 in Y: periodic.
      CALL PWSCRT (0, 0D0, 2D0, M, 2, UNUSED, SLOPE,
     &  -1D0, 3D0, N, 0, UNUSED, UNUSED,
     &  ELMBDA, U, MMAX+1, PERTRB, IERROR, W)
C     IERROR = 6 only warns that LAMBDA is positive.
      IF (IERROR.NE.0 .AND. IERROR.NE.6) THEN
        PRINT 910, M, N, IERROR
        GO TO 10
      END IF
C
      WORST = 0
      DO 50 J = 0, N
        DO 40 I = 0, M
          WORST = MAX(WORST, ABS(U(I,J) - (2D0*I/M)**2*WAVE(J)))
   40   CONTINUE
   50 CONTINUE
      PRINT '(2I5,I8,1PE15.5)', M, N, IERROR, WORST
      GO TO 10
   60 CONTINUE
C
  900 FORMAT ('M MUST BE FROM 4 TO',I4,', AND N FROM 4 TO',I4)
  910 FORMAT (2I5,I8,'  N MUST HAVE NO PRIME FACTOR ABOVE 5')
      END
