C     One main program that is entered once and calls nothing: a chain
C     of masses on stiffening springs, with a histogram of its speeds.
      PROGRAM CHAIN
      IMPLICIT DOUBLE PRECISION (A-H, O-Z)
      PARAMETER (N = 4000, NBIN = 40)
      DIMENSION X(0:N+1), V(N), F(0:N), KOUNT(NBIN)
      READ (5,*) NSTEP
      DT = 0.05D0
      ISEED = 1
      X(0) = 0
      X(N+1) = 0
      DO 10 I = 1, N
        ISEED = MOD(171*ISEED, 30269)
        X(I) = 0
   10 V(I) = ISEED/30269D0 - 0.5D0
      DO 20 K = 1, NBIN
   20 KOUNT(K) = 0
      PEAK = 0
      DO 70 IT = 1, NSTEP
        DO 30 I = 0, N
          D = X(I+1) - X(I)
   30   F(I) = D + 0.7D0*D**3
        ENERGY = 0
        DO 40 I = 1, N
          V(I) = V(I) + DT*(F(I) - F(I-1))
          X(I) = X(I) + DT*V(I)
   40   ENERGY = ENERGY + V(I)**2
        IF (MOD(IT, 4) .NE. 0) GO TO 70
        SPEED = SQRT(ENERGY/N)
        DO 50 I = 1, N
          K = MIN(NBIN, 1 + INT(10*ABS(V(I))/SPEED))
   50   KOUNT(K) = KOUNT(K) + 1
        DO 60 I = 0, N
          IF (ABS(F(I)) .GT. PEAK) PEAK = ABS(F(I))
   60   CONTINUE
   70 CONTINUE
      WRITE (6,'(2F10.3,2I12)') ENERGY/N, PEAK, KOUNT(1), KOUNT(NBIN)
      END
