C     An equation whose coefficients vary with X, by POIS:
C
C       R**2*Uxx - 2*R*Ux + Uyy = 3*R**4*SIN(Y),    R = 1 + X
C       0 < X < 1,   -PI < Y < PI
C
C     dU/dX is given at X = 0 and U at X = 1, and Y is periodic. The
C     solution is R**4*SIN(Y). POIS solves a linear system, so the
C     differences and the boundary conditions are ours to write. Each
C     line of the deck is one grid.
C
C     Swarztrauber and Sweet (1975) give 7.9411E-03, to five digits,
C     for M = 20 and N = 120.
      PROGRAM VARY
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (MMAX=160, NMAX=480, PI=3.141592653589793D0)
      DIMENSION U(MMAX,NMAX), R(MMAX), WAVE(NMAX), W(6*NMAX+5*MMAX)
      DIMENSION WEST(MMAX), HERE(MMAX), EAST(MMAX)
C
      PRINT '(A)', '    M    N  IERROR  LARGEST ERROR'
   10 READ (*,*,END=70) M, N
      IF (MIN(M,N).LT.3 .OR. M.GT.MMAX .OR. N.GT.NMAX) THEN
        PRINT 900, MMAX, NMAX
        STOP 1
      END IF
      DX = 1D0/M
      DY = 2*PI/N
C
C     The weights of a point and of its neighbours in X. POIS takes
C     those in Y to be 1, -2, 1, so all are multiplied by DY**2.
      DO 20 I = 1, M
        R(I) = 1 + (I-1)*DX
        Q = R(I)/DX
        WEST(I) = DY**2*Q*(Q+1)
        HERE(I) = -2*(DY*Q)**2
        EAST(I) = DY**2*Q*(Q-1)
   20 CONTINUE
C
C     What is known moves to the right side. West of the first point
C     U is U(2) - 2*DX*dU/dX, and east of the last it is 16*SIN(Y).
      DO 40 J = 1, N
        WAVE(J) = SIN((J-1)*DY - PI)
        DO 30 I = 1, M
          U(I,J) = DY**2*3*R(I)**4*WAVE(J)
   30   CONTINUE
        U(1,J) = U(1,J) + WEST(1)*2*DX*4*WAVE(J)
        U(M,J) = U(M,J) - EAST(M)*16*WAVE(J)
   40 CONTINUE
      EAST(1) = EAST(1) + WEST(1)
      WEST(1) = 0
      EAST(M) = 0
C
C     The 0 before N says that Y is periodic, the 1 that X is not.
      CALL POIS (0, 0, N, 1, M, WEST, HERE, EAST, MMAX, U, IERROR, W)
      IF (IERROR.NE.0) THEN
        PRINT 910, M, N, IERROR
        GO TO 10
      END IF
C
      WORST = 0
      DO 60 J = 1, N
        DO 50 I = 1, M
          WORST = MAX(WORST, ABS(U(I,J) - R(I)**4*WAVE(J)))
   50   CONTINUE
   60 CONTINUE
      PRINT '(2I5,I8,1PE15.4)', M, N, IERROR, WORST
      GO TO 10
   70 CONTINUE
C
  900 FORMAT ('M MUST BE FROM 3 TO',I4,', AND N FROM 3 TO',I4)
  910 FORMAT (2I5,I8,'  N MUST HAVE NO PRIME FACTOR ABOVE 5')
      END
